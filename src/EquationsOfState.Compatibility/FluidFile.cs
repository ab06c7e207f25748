using System.Text.Json;

namespace EquationsOfState.Compatibility;

/// <summary>Loads a reference equation from a fluid file in CoolProp's JSON format.</summary>
/// <remarks>
/// It reads the equation, its range and the substance's constants. Saturation and the critical point are solved from the
/// equation, so the file's ancillary curves are not needed. Its melting line and its transport and surface tension fits are not
/// read. A pseudo-pure file loads as a pure fluid, whose two-phase states have no glide: use a <see cref="Blend"/> for those.
/// </remarks>
public static class FluidFile
{
    /// <summary>The fluid of a file.</summary>
    /// <param name="path">A file that holds one fluid, alone or as the only element of an array.</param>
    /// <param name="equationIndex">Which of the file's equations to take. CoolProp takes the first.</param>
    /// <exception cref="FormatException">The file is not such a file, or has a kind of term that is not offered.</exception>
    public static Fluid Load(string path, int equationIndex = 0) => Parse(File.ReadAllText(path), equationIndex);

    /// <summary>Like <see cref="Load"/>, from the file's text.</summary>
    /// <param name="json">One fluid, alone or as the only element of an array.</param>
    /// <param name="equationIndex">Which of its equations to take.</param>
    /// <exception cref="FormatException">The text is not such a file, or has a kind of term that is not offered.</exception>
    public static Fluid Parse(string json, int equationIndex = 0)
    {
        ArgumentNullException.ThrowIfNull(json);
        using JsonDocument document = Read(json);
        var root = new FileNode(document.RootElement, "$");
        FileNode fluid = document.RootElement.ValueKind == JsonValueKind.Array ? Only(root) : root;
        FileNode[] equations = fluid["EOS"].Items();
        if (equationIndex < 0 || equationIndex >= equations.Length)
        {
            throw new ArgumentException(
                Invariant($"equationIndex is {equationIndex}, and the file has {equations.Length} equations, counted from 0."),
                nameof(equationIndex)
            );
        }

        FileNode source = equations[equationIndex];
        HelmholtzEquation equation = source.Checked(() => Equation(source));
        return new(equation, fluid.Checked(() => Constants(fluid, source, equation)));
    }

    private static JsonDocument Read(string json)
    {
        try
        {
            return JsonDocument.Parse(json);
        }
        catch (JsonException e)
        {
            throw new FormatException($"The fluid file is not JSON: {e.Message}", e);
        }
    }

    private static FileNode Only(FileNode array) =>
        array.Items() is [FileNode only]
            ? only
            : throw array.Fault(Invariant($"holds {array.Items().Length} fluids; it must hold one"));

    private static HelmholtzEquation Equation(FileNode source)
    {
        if (source.Find("alpha0_prefactor") is { } prefactor && prefactor.Number() != 1)
        {
            throw prefactor.Fault("is not offered");
        }

        FileNode states = source["STATES"],
            coldest = states.Find("sat_min_liquid")?["T"] ?? source["Ttriple"];
        double temperature = states["reducing"]["T"].Number();
        return new(
            temperature,
            states["reducing"]["rhomolar"].Number(),
            source["gas_constant"].Number(),
            source["molar_mass"].Number(),
            source["alpha0"].Items().SelectMany(term => term.Checked(() => IdealTerms.Read(term, temperature).ToArray())),
            source["alphar"].Items().SelectMany(term => term.Checked(() => ResidualTerms.Read(term).ToArray()))
        )
        {
            Range = new(coldest.Number(), source["T_max"].Number(), source["p_max"].Number()),
            Source = source.Find("BibTeX_EOS")?.Text(),
        };
    }

    private static Substance Constants(FileNode fluid, FileNode source, HelmholtzEquation equation)
    {
        CriticalPoint critical = new Fluid(equation).CriticalPoint;
        FileNode info = fluid["INFO"];
        return new(info["NAME"].Text(), critical.Temperature, critical.Pressure)
        {
            Aliases = [.. info.Find("ALIASES")?.Items().Select(alias => alias.Text()) ?? []],
            CasNumber = info.Find("CAS")?.Text(),
            Source = equation.Source,
            MolarMass = equation.MolarMass,
            CriticalMolarVolume = critical.MolarVolume,
            AcentricFactor = source.Find("acentric")?.Number(),
            MinimumTemperature = equation.Range!.MinimumTemperature,
        };
    }
}
