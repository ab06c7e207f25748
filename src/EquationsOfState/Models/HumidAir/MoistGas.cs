namespace EquationsOfState;

/// <summary>Air and water vapour as a virial gas, Z = 1 + Bρ + Cρ². Every property is for a mole of the mixture.</summary>
internal readonly struct MoistGas
{
    /// <summary>The constants of ASHRAE RP-1485.</summary>
    public const double R = 8.314472,
        AirMolarMass = 0.028966,
        MolarMassRatio = CondensedWater.MolarMass / AirMolarMass;

    private const int MaximumSteps = 50;

    // Newton's error after a step of this relative size is below rounding.
    private const double FinalStep = 1e-8;

    // Bρ and Cρ², and the ideal gas without its entropy of mixing.
    private readonly VirialCoefficient _b,
        _c;
    private readonly IdealGasState _ideal;

    public MoistGas(in MoistIsotherm isotherm, double pressure, double waterFraction)
    {
        double x = waterFraction,
            a = 1 - x;
        Temperature = isotherm.Temperature;
        Pressure = pressure;
        WaterFraction = x;
        VirialCoefficient b = isotherm.Virials.B(x),
            c = isotherm.Virials.C(x);
        Density = GasDensity(b.Value, c.Value, pressure / (R * Temperature));
        _b = Density * b;
        _c = Density * Density * c;
        _ideal = new(
            (a * isotherm.Air.HeatCapacity) + (x * isotherm.Water.HeatCapacity),
            (a * isotherm.Air.Enthalpy) + (x * isotherm.Water.Enthalpy),
            (a * isotherm.Air.Entropy) + (x * isotherm.Water.Entropy)
        );
    }

    public double Temperature { get; }

    public double Pressure { get; }

    public double WaterFraction { get; }

    public double Density { get; }

    /// <summary>The mass of dry air in a mole of the mixture.</summary>
    public double DryMass => (1 - WaterFraction) * AirMolarMass;

    public double MolarMass => DryMass + (WaterFraction * CondensedWater.MolarMass);

    public double Compressibility => 1 + _b.Value + _c.Value;

    public double Enthalpy => _ideal.Enthalpy + (R * Temperature * (_b.Value - _b.First + _c.Value - (0.5 * _c.First)));

    public double Entropy
    {
        get
        {
            static double Mixing(double share) => share > 0 ? share * Math.Log(share) : 0;

            double compression = Math.Log(Density * R * Temperature / IdealGasState.ReferencePressure),
                residual = _b.Value + _b.First + (0.5 * (_c.Value + _c.First));
            return _ideal.Entropy - (R * (compression + residual + Mixing(WaterFraction) + Mixing(1 - WaterFraction)));
        }
    }

    public double IsochoricHeatCapacity =>
        _ideal.HeatCapacity - (R * (1 + (2 * _b.First) + _b.Second + _c.First + (0.5 * _c.Second)));

    public double IsobaricHeatCapacity
    {
        get
        {
            double thermalPressure = Compressibility + _b.First + _c.First;
            return IsochoricHeatCapacity + (R * thermalPressure * thermalPressure / Stiffness);
        }
    }

    /// <summary>(∂p/∂ρ)ₛ/(RT).</summary>
    public double AdiabaticStiffness => Stiffness * IsobaricHeatCapacity / IsochoricHeatCapacity;

    private double Stiffness => 1 + (2 * _b.Value) + (3 * _c.Value);

    public static double WaterFractionOf(double humidityRatio) => humidityRatio / (MolarMassRatio + humidityRatio);

    public static double HumidityRatioOf(double waterFraction) => MolarMassRatio * waterFraction / (1 - waterFraction);

    private static double GasDensity(double b, double c, double ideal)
    {
        double density = ideal;
        for (int i = 0; i < MaximumSteps; i++)
        {
            double excess = (density * (1 + (density * (b + (c * density))))) - ideal,
                step = excess / (1 + (density * ((2 * b) + (3 * c * density))));
            density -= step;
            if (Math.Abs(step) <= FinalStep * density)
            {
                return density;
            }
        }

        throw new ConvergenceException("The virial equation of humid air gave no density.");
    }
}
