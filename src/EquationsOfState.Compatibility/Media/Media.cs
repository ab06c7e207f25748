using System.Globalization;

namespace EquationsOfState.Compatibility;

/// <summary>Reads a fluid's name, such as "HEOS::R32[0.6]&amp;R125[0.4]", and remembers the latest.</summary>
internal static class Media
{
    public const int Capacity = 256;

    private static readonly BoundedCache<Medium> Cache = new(Capacity, Create);

    // A sweep over compositions makes many names, but needs one mixture.
    private static readonly BoundedCache<Mixture> ReferenceMixtures = new(Capacity, names =>
        new(Model.Reference, names.Split('&'))
    );

    public static int Count => Cache.Count;

    public static Medium Find(string fluid)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(fluid);
        return Cache.Get(fluid);
    }

    public static double Fraction(string text, string fluid) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new ArgumentException($"In '{fluid}', '{text}' is not a number with a decimal point.", nameof(fluid));

    private static Medium Create(string fluid)
    {
        int colons = fluid.IndexOf("::", StringComparison.Ordinal);
        string backend = colons < 0 ? "HEOS" : fluid[..colons],
            name = colons < 0 ? fluid : fluid[(colons + 2)..];
        return backend switch
        {
            _ when fluid.StartsWith("REFPROP", StringComparison.Ordinal) => throw NoBackend("REFPROP", nameof(fluid)),
            "HEOS" or "?" => OfModel(Model.Reference, name),
            "PR" or "Peng-Robinson" => OfModel(Model.PengRobinson, name),
            "SRK" => OfModel(Model.SoaveRedlichKwong, name),
            "INCOMP" => BrineMedium.Parse(name),
            "IF97" when SubstanceNames.Find(name).Name == "water" => OfModel(Model.Reference, name),
            "IF97" => throw new ArgumentException($"IF97 is for water alone, not '{name}'.", nameof(fluid)),
            _ => throw NoBackend(backend, nameof(fluid)),
        };
    }

    private static ArgumentException NoBackend(string backend, string parameter) =>
        new($"The backend '{backend}' is not offered. These are: HEOS, PR, SRK, IF97 and INCOMP.", parameter);

    private static Medium OfModel(Model model, string name)
    {
        if (name.AsSpan().IndexOfAny("[]&") >= 0)
        {
            return OfComposition(model, name);
        }

        if (name.EndsWith(".mix", StringComparison.OrdinalIgnoreCase))
        {
            return Predefined(model, name[..^4]);
        }

        string bare = name.EndsWith(".ppf", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name;
        if (Blend.IsBundled(bare))
        {
            return new BlendMedium(new Blend(model, bare), default) { IsPseudoPure = true };
        }

        return Pure(model, SubstanceNames.Find(bare));
    }

    private static PureMedium Pure(Model model, Substance substance)
    {
        var fluid = new Fluid(model, substance);
        return model == Model.Reference && substance.Name == "air"
            ? new AirMedium(fluid, () => ((BlendMedium)Predefined(model, "Air")).Blend)
            : new PureMedium(fluid, Shift.ToReference(fluid));
    }

    private static Medium Predefined(Model model, string name)
    {
        if (GasCompositions.Find(name) is { } gas)
        {
            return OfComposition(model, gas);
        }

        if (!Blend.IsBundled(name))
        {
            throw new ArgumentException(
                $"There is no mixture '{name}.mix'. There are the refrigerants of Blend.Names, and {GasCompositions.Names}."
            );
        }

        // Unlike the named blend, this keeps its components' own zeros of enthalpy and entropy.
        var named = new Blend(model, name);
        string[] components = [.. named.Mixture.Components.Select(component => component.Substance!.Name)];
        Mixture mixture =
            model == Model.Reference
                ? Mixture.FromReferenceEquations(components, estimateMissingPairs: true)
                : new(model, components);
        return OfBlend(new(mixture, named.Composition, $"{named.Name}.mix"));
    }

    private static Medium OfComposition(Model model, string fluid)
    {
        List<(Substance Substance, double Fraction)> parts = [];
        foreach (string entry in fluid.Split('&', StringSplitOptions.TrimEntries))
        {
            if (entry.Split('[', ']') is not [string name, string number, ""] || !entry.EndsWith(']'))
            {
                throw new ArgumentException(
                    $"In '{fluid}', '{entry}' must be a name and a mole fraction, as R32[0.6] is.",
                    nameof(fluid)
                );
            }

            double fraction = Fraction(number, fluid);
            parts.Add(
                fraction is >= 0 and <= 1
                    ? (SubstanceNames.Find(name), fraction)
                    : throw new ArgumentException($"In '{fluid}', the mole fraction {number} must be from 0 to 1.", nameof(fluid))
            );
        }

        parts.RemoveAll(part => part.Fraction == 0);
        if (parts.Count <= 1)
        {
            return parts.Count == 1
                ? Pure(model, parts[0].Substance)
                : throw new ArgumentException($"In '{fluid}', every mole fraction is zero.", nameof(fluid));
        }

        string[] names = [.. parts.Select(part => part.Substance.Name)];
        Mixture mixture = model == Model.Reference ? ReferenceMixtures.Get(string.Join('&', names)) : new(model, names);
        return OfBlend(new(mixture, [.. parts.Select(part => part.Fraction)], fluid));
    }

    private static BlendMedium OfBlend(Blend blend) => new(blend, Shift.ToReference(blend));
}
