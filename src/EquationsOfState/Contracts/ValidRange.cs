namespace EquationsOfState;

/// <summary>The temperatures and pressures over which a model holds.</summary>
public sealed class ValidRange
{
    /// <summary>Declares a range.</summary>
    /// <param name="minimumTemperature">The coldest liquid, in K: usually the triple point.</param>
    /// <param name="maximumTemperature">In K.</param>
    /// <param name="maximumPressure">In Pa.</param>
    public ValidRange(double minimumTemperature, double maximumTemperature, double maximumPressure)
    {
        MinimumTemperature = Check.Positive(minimumTemperature, "K");
        MaximumTemperature = Check.Above(maximumTemperature, minimumTemperature, "K");
        MaximumPressure = Check.Positive(maximumPressure, "Pa");
    }

    /// <summary>The coldest liquid, in K. A gas may be colder, down to half of this.</summary>
    public double MinimumTemperature { get; }

    /// <summary>In K.</summary>
    public double MaximumTemperature { get; }

    /// <summary>In Pa.</summary>
    public double MaximumPressure { get; }

    /// <summary>Whether the equation stops short of the triple point.</summary>
    internal bool EndsAboveTriplePoint { get; init; }

    internal MeltingCurve? Melting { get; init; }

    /// <summary>The solid's vapour pressure at a temperature, where it is known.</summary>
    internal Func<double, double>? Sublimation { get; init; }

    /// <summary>Set for a mixture that the model treats as a pure fluid, which holds for one phase only.</summary>
    internal IPseudoPure? PseudoPure { get; init; }

    /// <summary>The limits.</summary>
    public override string ToString() =>
        Invariant($"{MinimumTemperature} K to {MaximumTemperature} K, up to {MaximumPressure} Pa");
}

/// <summary>The region in which a mixture that is treated as a pure fluid has two phases.</summary>
internal interface IPseudoPure
{
    /// <summary>What to do in place of asking for two phases.</summary>
    string Advice { get; }

    bool HasTwoPhases(double temperature, double pressure);
}
