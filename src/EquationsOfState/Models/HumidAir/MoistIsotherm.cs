using System.Diagnostics.CodeAnalysis;

namespace EquationsOfState;

/// <summary>All of humid air that depends on the temperature alone, and the saturation that follows from it.</summary>
internal readonly struct MoistIsotherm
{
    /// <summary>
    /// The warmest ice, and the coldest liquid. Every search that may cross the triple point looks at one of them.
    /// </summary>
    public static readonly MoistIsotherm WarmestIce,
        ColdestLiquid;

    // The enhancement factor converges by three digits a step at 1 MPa, and by more below it.
    private const int MaximumSteps = 100;
    private const double Tolerance = 1e-13;

    private static readonly IIdealGas AirGas = BundledEquations.Find("air").IdealGas,
        WaterGas = BundledEquations.Find("water").IdealGas;

    // RP-1485 gives water's ideal gas the mixture's gas constant, which is larger than its own by 1.2e-5.
    private static readonly double WaterScale = MoistGas.R / BundledEquations.Find("water").GasConstant;

    // What puts dry air's enthalpy and entropy at zero at 0 °C and 101 325 Pa.
    private static readonly double AirEnthalpyShift,
        AirEntropyShift;

    public readonly AirWaterVirials Virials;
    public readonly IdealGasState Air,
        Water;
    public readonly CondensedWater Condensed;

    [SuppressMessage("Usage", "CA2207", Justification = "The isotherms need the shifts first.")]
    static MoistIsotherm()
    {
        var unshifted = new MoistGas(new MoistIsotherm(273.15), IdealGasState.ReferencePressure, 0);
        AirEnthalpyShift = -unshifted.Enthalpy;
        AirEntropyShift = -unshifted.Entropy;
        WarmestIce = new(Math.BitDecrement(CondensedWater.TripleTemperature));
        ColdestLiquid = new(CondensedWater.TripleTemperature);
    }

    public MoistIsotherm(double temperature)
    {
        IdealGasState air = AirGas.At(temperature),
            water = WaterGas.At(temperature);
        Temperature = temperature;
        Virials = new(temperature);
        Air = new(air.HeatCapacity, air.Enthalpy + AirEnthalpyShift, air.Entropy + AirEntropyShift);
        Water = new(WaterScale * water.HeatCapacity, WaterScale * water.Enthalpy, WaterScale * water.Entropy);
        Condensed = new(temperature, water.Enthalpy);
    }

    public double Temperature { get; }

    /// <summary>
    /// The mole fraction of water in saturated air, f p_s/p, with the enhancement factor f from water's equal fugacity in both
    /// phases. Above the boiling point f is 1, and the result exceeds 1.
    /// </summary>
    public double Saturation(double pressure)
    {
        double ideal = Condensed.VaporPressure / pressure;
        if (ideal >= 1)
        {
            return ideal;
        }

        double rt = MoistGas.R * Temperature;
        double pure =
            Virials.LogWaterFugacityCoefficient(1, Condensed.VaporPressure / rt).Value
            + (Condensed.CompressionWork(pressure) / rt);
        double x = ideal;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (double logCoefficient, double slope) = Virials.LogWaterFugacityCoefficient(x, pressure / rt);
            double solvent = 1 - (Condensed.AirSolubility * (1 - x) * pressure),
                balanced = ideal * solvent * Math.Exp(pure - logCoefficient),
                step = (balanced - x) / (1 + (balanced * slope));
            x += step;
            if (Math.Abs(step) <= Tolerance * x)
            {
                return x;
            }
        }

        throw new ConvergenceException(
            Invariant($"The saturation of air at {Temperature} K and {pressure} Pa did not converge.")
        );
    }
}
