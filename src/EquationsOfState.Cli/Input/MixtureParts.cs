namespace EquationsOfState.Cli;

/// <summary>All that the user has said about a mixture.</summary>
/// <param name="Parts">Each a name, with or without "=amount".</param>
/// <param name="Model">The value of --model.</param>
internal sealed record MixtureRequest(string[] Parts, string? Model)
{
    /// <summary>The values of --kij.</summary>
    public string[] Pairs { get; init; } = [];

    public bool EstimatesPairs { get; init; }

    /// <summary>False where the result covers every composition.</summary>
    public bool HasAmounts { get; init; } = true;

    public bool IsByMass { get; init; }
}

/// <summary>A component and its amount.</summary>
/// <param name="Name">A substance, or a saved model file.</param>
/// <param name="Amount">In moles, or as a mass.</param>
/// <param name="Blend">The blend that brought it, if one did.</param>
internal sealed record MixturePart(string Name, double Amount, string? Blend = null);

/// <summary>Reads the components of a mixture, and opens each blend into its own.</summary>
internal static class MixtureParts
{
    /// <summary>Dry air as its reference equation has it.</summary>
    public static Blend Air =>
        field ??= new(new Mixture(Model.Reference, ["nitrogen", "argon", "oxygen"]), [0.7812, 0.0092, 0.2096]);

    public static bool IsAir(string name) => Substance.TryFind(name, out Substance? substance) && substance.Name == "air";

    public static MixturePart[] Read(Subcommand command, MixtureRequest request)
    {
        (string Name, string? Amount)[] typed = [.. request.Parts.Select(Split)];
        List<MixturePart> parts = [];
        foreach (((string name, _), double amount) in typed.Zip(Amounts(command, typed, request.HasAmounts)))
        {
            foreach (MixturePart part in Opened(name, amount, request.IsByMass))
            {
                // A substance that a blend shares with another part is one component.
                int same = parts.FindIndex(other => (other.Blend ?? part.Blend) is not null && AreSame(other.Name, part.Name));
                if (same < 0)
                {
                    parts.Add(part);
                }
                else
                {
                    MixturePart earlier = parts[same];
                    parts[same] = new(earlier.Name, earlier.Amount + part.Amount, earlier.Blend ?? part.Blend);
                }
            }
        }

        return [.. parts];
    }

    /// <summary>The standard's name of the blend, if the request is for that one alone.</summary>
    public static string? OnlyBlend(MixtureRequest request) =>
        request.Parts is [var only] && Split(only).Name is var name && IsBlend(name)
            ? Blend.Names.First(known => ModelNames.Letters(known) == ModelNames.Letters(name))
            : null;

    private static bool IsBlend(string name) => !FluidOptions.IsFile(name) && Blend.IsBundled(name);

    private static bool AreSame(string first, string second) =>
        Substance.TryFind(first, out Substance? one) && Substance.TryFind(second, out Substance? other) && one.Name == other.Name;

    private static (string Name, string? Amount) Split(string text) =>
        text.LastIndexOf('=') is var at and > 0 ? (text[..at], text[(at + 1)..]) : (text, null);

    private static IEnumerable<MixturePart> Opened(string name, double amount, bool isByMass)
    {
        if (!IsBlend(name) && !IsAir(name))
        {
            return [new(name, amount)];
        }

        Blend blend = IsAir(name) ? Air : new(name);
        return blend.Mixture.Components.Zip(
            isByMass ? blend.MassComposition : blend.Composition,
            (fluid, share) => new MixturePart(fluid.Substance!.Name, share * amount, name)
        );
    }

    private static double[] Amounts(Subcommand command, (string Name, string? Amount)[] parts, bool hasAmounts)
    {
        if (!hasAmounts)
        {
            foreach ((string name, _) in parts.Where(part => part.Amount is not null))
            {
                command.Ignores($"The amount of {name}", "this diagram covers every composition");
            }

            return [.. parts.Select(_ => 1.0)];
        }

        if (parts is [(var only, null)] && (IsBlend(only) || IsAir(only)))
        {
            return [1];
        }

        if (Array.Find(parts, part => part.Amount is null).Name is { } bare)
        {
            throw new ArgumentException($"'{bare}' has no amount. Write each component as name=amount, such as methane=0.6.");
        }

        if (parts.DistinctBy(part => part.Amount!.Contains('%', StringComparison.Ordinal)).Count() > 1)
        {
            throw new ArgumentException("Give all the amounts as percentages, or none.");
        }

        double Read((string Name, string? Amount) part) =>
            Quantities.Fraction(part.Amount!, $"The amount of {part.Name}") is var amount and >= 0
                ? amount
                : throw new ArgumentException($"The amount of {part.Name} is '{part.Amount}'; it must not be negative.");

        return Array.ConvertAll(parts, Read);
    }
}
