using System.Text;
using System.Text.Json;

namespace EquationsOfState;

/// <summary>Compiles one fluid's entry of transport-correlations.json, whose form Data/README.md describes.</summary>
internal sealed class BundledCorrelations
{
    private readonly Component _component;
    private readonly Dome _dome;

    private BundledCorrelations(Component component, Dome dome)
    {
        _component = component;
        _dome = dome;
    }

    /// <summary>Null unless the model is a bundled reference equation whose fluid has a correlation for the property.</summary>
    public static Correlation? Find(TransportProperty property, Component component, Dome dome)
    {
        string key = property == TransportProperty.Viscosity ? "viscosity" : "conductivity";
        if (
            component.Model is not HelmholtzEquation { BundledName: { } name } equation
            || Entry(name) is not { } fluid
            || !fluid.TryGetProperty(key, out JsonElement entry)
        )
        {
            return null;
        }

        string paper = entry.GetProperty("source").GetString()!;
        CorrelationNode formula = new BundledCorrelations(component, dome).Formula(entry);
        CorrelationDefect[] defects = CorrelationDefect.Of(name, key, paper);
        return new(formula, Number(entry, "T_r"), Number(entry, "rho_r"), equation, paper, defects);
    }

    /// <summary>A fluid's name starts a line, so the other fluids are searched as bytes, and never parsed.</summary>
    private static unsafe JsonElement? Entry(string name)
    {
        const string File = "transport-correlations.json";
        using var stream = (UnmanagedMemoryStream)typeof(BundledCorrelations).Assembly.GetManifestResourceStream(File)!;
        var text = new ReadOnlySpan<byte>(stream.PositionPointer, (int)stream.Length);
        byte[] start = Encoding.UTF8.GetBytes($"\n\"{name}\":");
        int found = text.IndexOf(start);
        if (found < 0)
        {
            return null;
        }

        var reader = new Utf8JsonReader(text[(found + start.Length)..]);
        return JsonElement.ParseValue(ref reader);
    }

    private static double Number(JsonElement owner, string key) => owner.GetProperty(key).GetDouble();

    private static CorrelationNode Terms(JsonElement list)
    {
        var terms = new CorrelationTerm[list.GetArrayLength()];
        for (int i = 0; i < terms.Length; i++)
        {
            JsonElement row = list[i];
            double Cell(int column) => column < row.GetArrayLength() ? row[column].GetDouble() : 0;
            terms[i] = new(Cell(0), Cell(1), Cell(2), Cell(3), Cell(4), Cell(5));
        }

        return CorrelationSums.Of(terms);
    }

    private static Crossover CrossoverOf(JsonElement constants) =>
        new(
            Number(constants, "pc"),
            Number(constants, "rho_c"),
            Number(constants, "T_ref"),
            Number(constants, "xi0"),
            Number(constants, "Gamma"),
            Number(constants, "gamma"),
            Number(constants, "q_D")
        );

    /// <summary>dilute × factor + residual + critical.</summary>
    private CorrelationNode Formula(JsonElement entry)
    {
        CorrelationNode formula = Node(entry.GetProperty("dilute"));
        if (Optional(entry, "factor") is { } factor)
        {
            formula = new CorrelationNode.Product(formula, factor);
        }

        if (Optional(entry, "residual") is { } residual)
        {
            formula = new CorrelationNode.Sum(formula, residual);
        }

        return Optional(entry, "critical") is { } critical ? new CorrelationNode.Sum(formula, critical) : formula;
    }

    private CorrelationNode? Optional(JsonElement owner, string key) =>
        owner.TryGetProperty(key, out JsonElement node) ? Node(node) : null;

    private CorrelationNode Node(JsonElement node) =>
        node.ValueKind switch
        {
            JsonValueKind.Array => Terms(node),
            JsonValueKind.String => Named(node.GetString()!),
            _ when Optional(node, "of") is { } body =>
                new CorrelationNode.Substitution(Optional(node, "x"), Optional(node, "y"), body),
            _ => Operation(node),
        };

    private CorrelationNode Named(string name) =>
        name switch
        {
            "thermal" => new CorrelationNode.ThermalPressure(),
            "internal" => new CorrelationNode.InternalPressure(),
            "bulk" => new CorrelationNode.BulkModulus(),
            "cv0" => new CorrelationNode.IdealHeatCapacity(),
            "helium" => new CriticalNodes.Helium(Viscosity()),
            _ => throw new InvalidDataException($"A correlation names the unknown quantity '{name}'."),
        };

    private CorrelationNode Operation(JsonElement node)
    {
        JsonElement.ObjectEnumerator only = node.EnumerateObject();
        only.MoveNext();
        JsonElement a = only.Current.Value;
        return only.Current.Name switch
        {
            "sum" => Chain(a, static (first, second) => new CorrelationNode.Sum(first, second)),
            "product" => Chain(a, static (first, second) => new CorrelationNode.Product(first, second)),
            "ratio" => new CorrelationNode.Ratio(Node(a[0]), Node(a[1])),
            "exp" => new CorrelationNode.Exp(Node(a)),
            "log" => new CorrelationNode.Log(Node(a)),
            "if" => new CorrelationNode.IfPositive(Node(a[0]), Node(a[1]), Node(a[2])),
            "conductivity_crossover" => new CriticalNodes.Conductivity(CrossoverOf(a), Number(a, "R_D"), Viscosity()),
            "viscosity_crossover" => new CriticalNodes.Viscosity(CrossoverOf(a), Number(a, "q_C"), Number(a, "xi_switch")),
            var name => throw new InvalidDataException($"A correlation has the unknown operation '{name}'."),
        };
    }

    private CorrelationNode Chain(JsonElement list, Func<CorrelationNode, CorrelationNode, CorrelationNode> join)
    {
        CorrelationNode chain = Node(list[0]);
        for (int i = 1; i < list.GetArrayLength(); i++)
        {
            chain = join(chain, Node(list[i]));
        }

        return chain;
    }

    /// <summary>The fluid's own viscosity, or that of entropy scaling for the few that have only a conductivity.</summary>
    private WholeViscosity Viscosity()
    {
        if (Find(TransportProperty.Viscosity, _component, _dome) is { } correlation)
        {
            return correlation.Unchecked;
        }

        var scaling = EntropyScaling.OfFluid(_component, _dome);
        return (ref point) => scaling.Unchecked(TransportProperty.Viscosity, point.State, [1]);
    }
}
