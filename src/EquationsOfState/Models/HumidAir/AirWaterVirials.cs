namespace EquationsOfState;

/// <summary>
/// The second and third virial coefficients of air (a) and water (w) at one temperature, as in ASHRAE RP-1485 (Herrmann,
/// Kretzschmar and Gatley, 2009). x is the mole fraction of water.
/// </summary>
internal readonly struct AirWaterVirials
{
    private static readonly PureVirials Air = new(BundledEquations.Find("air")),
        Water = new(BundledEquations.Find("water"));

    private readonly VirialCoefficient _aa,
        _aw,
        _ww,
        _aaa,
        _aaw,
        _aww,
        _www;

    public AirWaterVirials(double temperature)
    {
        const double LogHundred = 4.605170185988092;
        double logTemperature = Math.Log(temperature),
            u = 100 / temperature;
        (_aa, _aaa) = Air.At(logTemperature);
        (_ww, _www) = Water.At(logTemperature);

        static VirialCoefficient Term(double value, double t) => VirialCoefficient.Power(value, t);
        VirialCoefficient Power(double n, double t) => Term(n * Math.Exp(t * (LogHundred - logTemperature)), t);

        (double u2, double u3, double u4) = (u * u, u * u * u, u * u * u * u);
        _aw = 1e-6 * (Power(66.5687, 0.237) + Power(-238.834, 1.048) + Power(-176.755, 3.183));
        _aaw =
            1e-9
            * (
                Term(0.482737, 0) + Term(1.05678 * u, 1) + Term(-6.56394 * u2, 2) + Term(29.4442 * u3, 3) + Term(-31.9317 * u4, 4)
            );
        VirialCoefficient log = Term(-10.728876, 0) + Term(34.7802 * u, 1) + Term(-38.3383 * u2, 2) + Term(33.406 * u3, 3);
        _aww = -1e-6 * Math.Exp(log.Value) * new VirialCoefficient(1, log.First, log.Second + (log.First * log.First));
    }

    public VirialCoefficient B(double x)
    {
        double a = 1 - x;
        return (a * a * _aa) + (2 * a * x * _aw) + (x * x * _ww);
    }

    public VirialCoefficient C(double x)
    {
        double a = 1 - x;
        return (a * a * a * _aaa) + (3 * a * a * x * _aaw) + (3 * a * x * x * _aww) + (x * x * x * _www);
    }

    /// <summary>ln φ of the water, to second order in P = p/(RT), and the slope in x of its first order.</summary>
    public (double Value, double Slope) LogWaterFugacityCoefficient(double x, double idealDensity)
    {
        double a = 1 - x;
        double bw = (a * _aw.Value) + (x * _ww.Value),
            b = (a * ((a * _aa.Value) + (x * _aw.Value))) + (x * bw);
        double cw = (a * a * _aaw.Value) + (2 * a * x * _aww.Value) + (x * x * _www.Value),
            c = (a * ((a * a * _aaa.Value) + (2 * a * x * _aaw.Value) + (x * x * _aww.Value))) + (x * cw);
        double second = (3 * cw) - (2 * c) - (b * ((4 * bw) - (3 * b)));
        return (
            idealDensity * ((2 * bw) - b + (0.5 * second * idealDensity)),
            2 * a * idealDensity * (_aa.Value - (2 * _aw.Value) + _ww.Value)
        );
    }
}
