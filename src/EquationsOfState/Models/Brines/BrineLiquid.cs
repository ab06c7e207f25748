namespace EquationsOfState;

/// <summary>
/// A solution of one strength, as a liquid whose volume depends on the temperature alone. Then h = ∫cp dT + p(v − T dv/dT) and
/// s = ∫cp/T dT − p dv/dT, and both are zero at 20 °C and 101 325 Pa.
/// </summary>
internal sealed class BrineLiquid
{
    private const double ReferenceTemperature = 293.15,
        ReferencePressure = 101325;

    // Polynomials in T − T₀.
    private readonly double[] _density,
        _densitySlope,
        _heatCapacity,
        _conductivity,
        _logViscosity,
        _heat,
        _reducedHeat;

    // cp/T is a polynomial plus this over T.
    private readonly double _remainder;
    private readonly double _centralTemperature,
        _referenceEnthalpy,
        _referenceEntropy;

    public BrineLiquid(BrineFits fits, double massFraction)
    {
        _centralTemperature = fits.CentralTemperature;
        _density = fits.InTemperature("density", massFraction);
        _densitySlope = [.. _density.Skip(1).Select((c, i) => c * (i + 1))];
        _heatCapacity = fits.InTemperature("cp", massFraction);
        _conductivity = fits.InTemperature("conductivity", massFraction);
        _logViscosity = fits.InTemperature("ln_viscosity", massFraction);

        // Synthetic division of cp by T = (T − T₀) + T₀.
        double[] quotient = new double[_heatCapacity.Length - 1];
        _remainder = _heatCapacity[^1];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = _remainder;
            _remainder = _heatCapacity[i] - (_centralTemperature * _remainder);
        }

        _heat = Integral(_heatCapacity);
        _reducedHeat = Integral(quotient);
        _referenceEnthalpy = Enthalpy(ReferenceTemperature, ReferencePressure);
        _referenceEntropy = Entropy(ReferenceTemperature, ReferencePressure);
    }

    public double Density(double temperature) => At(_density, temperature);

    public double Expansivity(double temperature) => -At(_densitySlope, temperature) / Density(temperature);

    public double HeatCapacity(double temperature) => At(_heatCapacity, temperature);

    public double Conductivity(double temperature) => At(_conductivity, temperature);

    public double Viscosity(double temperature) => Math.Exp(At(_logViscosity, temperature));

    public double Enthalpy(double temperature, double pressure)
    {
        double flowWork = pressure * (1 - (temperature * Expansivity(temperature))) / Density(temperature);
        return At(_heat, temperature) + flowWork - _referenceEnthalpy;
    }

    public double Entropy(double temperature, double pressure)
    {
        double heating = At(_reducedHeat, temperature) + (_remainder * Math.Log(temperature / ReferenceTemperature));
        return heating - (pressure * Expansivity(temperature) / Density(temperature)) - _referenceEntropy;
    }

    /// <summary>Two temperatures and the density's turning points between them, from the warmest to the coldest.</summary>
    public double[] MonotonicDensity(double warmest, double coldest)
    {
        // The density is at most a cubic. Roots of its slope that are complex or infinite drop out as out of range.
        (double c, double b, double a) = (_densitySlope[0], _densitySlope[1], _densitySlope.ElementAtOrDefault(2));
        double q = -0.5 * (b + Math.CopySign(Math.Sqrt((b * b) - (4 * a * c)), b));
        double[] turns = [_centralTemperature + (q / a), _centralTemperature + (c / q)];
        return [warmest, .. turns.Where(t => t > coldest && t < warmest).OrderDescending(), coldest];
    }

    private static double[] Integral(double[] coefficients) => [0, .. coefficients.Select((c, i) => c / (i + 1))];

    private double At(double[] coefficients, double temperature) =>
        BrineFits.Sum(coefficients, temperature - _centralTemperature);
}
