using UnitsNet;

namespace EquationsOfState;

/// <summary>A <see cref="ValidRange"/> in typed quantities.</summary>
public sealed class RangeQuantities
{
    internal RangeQuantities(ValidRange range) => SI = range;

    /// <summary>The same in SI doubles.</summary>
    public ValidRange SI { get; }

    /// <summary>The coldest liquid. A gas may be colder, down to half of this.</summary>
    public Temperature MinimumTemperature => Temperature.FromKelvins(SI.MinimumTemperature);

    /// <summary>The highest temperature.</summary>
    public Temperature MaximumTemperature => Temperature.FromKelvins(SI.MaximumTemperature);

    /// <summary>The highest pressure.</summary>
    public Pressure MaximumPressure => Pressure.FromPascals(SI.MaximumPressure);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
