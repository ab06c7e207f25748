namespace EquationsOfState.Cli;

/// <summary>What a state can be found from. A pair is matched in this order.</summary>
internal enum Input
{
    Temperature,
    Pressure,
    InternalEnergy,
    Volume,
    Enthalpy,
    Entropy,

    /// <summary>The vapour's share of the mass.</summary>
    Quality,

    /// <summary>The vapour's share of the moles.</summary>
    VaporFraction,
}

/// <summary>One input of a state, in molar SI.</summary>
internal readonly record struct Given(Input Input, double Value)
{
    public static ArgumentException NoSuchPair() =>
        new(
            "Give --temperature with one of --pressure, --volume, --entropy or --quality; --pressure with one of --volume, "
                + "--enthalpy, --entropy or --quality; --enthalpy with --entropy; or --internal-energy with --volume. "
                + "--density can stand for --volume, and --vapor-fraction for --quality."
        );

    /// <summary>Exactly two inputs, in the order of <see cref="Cli.Input"/>.</summary>
    public static (Given First, Given Second) Pair(IEnumerable<Given> inputs) =>
        inputs.OrderBy(given => given.Input).ToArray() is [var first, var second] ? (first, second) : throw NoSuchPair();
}
