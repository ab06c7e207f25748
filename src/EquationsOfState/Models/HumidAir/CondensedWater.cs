using System.Numerics;

namespace EquationsOfState;

/// <summary>
/// The water with which air can be saturated at one temperature: the liquid from the triple point up, and ice below it.
/// Volume and enthalpy are molar, and linear in the pressure.
/// </summary>
internal readonly struct CondensedWater
{
    public const double TripleTemperature = 273.16,
        TriplePressure = 611.657,
        MolarMass = 0.018015268;

    private const double CriticalTemperature = 647.096;

    private static readonly HelmholtzEquation Water = BundledEquations.Find("water");

    // The volume and the enthalpy at a base pressure, and their slopes.
    private readonly double _pressure,
        _volume,
        _volumeSlope,
        _enthalpy,
        _enthalpySlope;

    /// <summary>The stable one of the two.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="idealEnthalpy">That of water as an ideal gas, in J/mol.</param>
    public CondensedWater(double temperature, double idealEnthalpy)
    {
        if (temperature < TripleTemperature)
        {
            VaporPressure = BundledRanges.IceVaporPressure(temperature);
            _pressure = Ice.NormalPressure;
            (_volume, _volumeSlope, _enthalpy, _enthalpySlope) = Ice.At(temperature);
            return;
        }

        VaporPressure = LiquidVaporPressure(temperature);
        AirSolubility = HenrySum(temperature) / VaporPressure;

        // IAPWS-95, expanded about a density that is within 1e-3 of the saturated liquid's.
        double density = Water.ReducingMolarDensity * ReducedLiquidDensity(temperature),
            rt = Water.GasConstant * temperature;
        ScaledDerivatives a = Water.Residual.Derivatives(CriticalTemperature / temperature, density / Water.ReducingMolarDensity);
        double stiffness = 1 + (2 * a.Y) + a.YY;
        _volume = 1 / density;
        _pressure = density * rt * (1 + a.Y);
        _volumeSlope = -_volume * _volume / (rt * stiffness);
        _enthalpy = idealEnthalpy + (rt * (a.Y - a.X));
        _enthalpySlope = _volume * (1 - ((1 + a.Y + a.XY) / stiffness));
    }

    /// <summary>Of pure water, in Pa.</summary>
    public double VaporPressure { get; }

    /// <summary>The mole fraction of air that dissolves for each Pa of it. Zero in ice.</summary>
    public double AirSolubility { get; }

    public double Enthalpy(double pressure) => _enthalpy + (_enthalpySlope * (pressure - _pressure));

    /// <summary>∫v dp from the vapour pressure to a pressure, in J/mol.</summary>
    public double CompressionWork(double pressure) =>
        (pressure - VaporPressure) * (_volume + (_volumeSlope * ((0.5 * (pressure + VaporPressure)) - _pressure)));

    /// <summary>The saturation equation of IAPWS-IF97, which RP-1485 prescribes.</summary>
    private static double LiquidVaporPressure(double temperature)
    {
        double theta = temperature - (0.23855557567849 / (temperature - 650.17534844798));
        double a = ((theta + 1167.0521452767) * theta) - 724213.16703206,
            b = (((-17.073846940092 * theta) + 12020.824702470) * theta) - 3232555.0322333,
            c = (((14.915108613530 * theta) - 4823.2657361591) * theta) + 405113.40542057;
        double root = 2 * c / (Math.Sqrt((b * b) - (4 * a * c)) - b),
            square = root * root;
        return 1e6 * square * square;
    }

    /// <summary>IAPWS, Supplementary Release on Saturation Properties of Ordinary Water Substance (1992).</summary>
    private static double ReducedLiquidDensity(double temperature)
    {
        double tau = 1 - (temperature / CriticalTemperature),
            root = Math.Cbrt(tau);
        double tau2 = tau * tau,
            tau5 = tau2 * tau2 * tau,
            tau14 = tau5 * tau5 * tau2 * tau2,
            tau36 = tau14 * tau14 * tau5 * tau2 * tau;
        return 1
            + (root * (1.99274064 - (1.75493479 * tau5) - (45.5170352 * tau14)))
            + (root * root * (1.09965342 - (0.510839303 * tau) - (674694.450 * tau36)));
    }

    /// <summary>Σ y p_s/k_H over nitrogen, oxygen and argon. IAPWS, Guideline on the Henry's Constant (2004).</summary>
    private static double HenrySum(double temperature)
    {
        double reduced = temperature / CriticalTemperature,
            tau = 1 - reduced;
        double second = Math.Exp(0.355 * Math.Log(tau)),
            third = Math.Exp(tau - (0.41 * Math.Log(reduced)));
        double Inverse(double a, double b, double c) => Math.Exp(-((a + (b * second)) / reduced) - (c * third));

        return (0.7812 * Inverse(-9.67578, 4.72162, 11.70585))
            + (0.2095 * Inverse(-9.44833, 4.43822, 11.42005))
            + (0.0093 * Inverse(-8.40954, 4.29587, 10.52779));
    }

    /// <summary>IAPWS, Revised Release on the Equation of State 2006 for H₂O Ice Ih, to first order in the pressure.</summary>
    private static class Ice
    {
        public const double NormalPressure = 101325;

        private const double G00 = -632020.233335886,
            G01 = 0.655022213658955,
            G02 = -1.89369929326131e-8;

        private static readonly Complex T1 = new(0.0368017112855051, 0.0510878114959572),
            T2 = new(0.337315741065416, 0.335449415919309),
            R1 = new(44.7050716285388, 65.6876847463481),
            R20 = new(-72.5974574329220, -78.1008427112870),
            R21 = new(-5.57107698030123e-5, 4.64578634580806e-5);

        private static readonly Complex Inverse1 = 1 / T1,
            Inverse2 = 1 / T2;

        public static (double Volume, double VolumeSlope, double Enthalpy, double EnthalpySlope) At(double temperature)
        {
            const double PerPressure = MolarMass / TriplePressure;
            double theta = temperature / TripleTemperature;

            // With z = θ/t, the release's bracket in g is t[(1 − z) ln(1 − z) + (1 + z) ln(1 + z) − z²].
            Complex z1 = theta * Inverse1,
                z2 = theta * Inverse2,
                below = Log(1 - z2),
                above = Log(1 + z2);
            Complex first = T1 * (Log(1 - (z1 * z1)) + (z1 * z1)),
                second = T2 * (below + above + (z2 * z2)),
                gibbs = T2 * (((1 - z2) * below) + ((1 + z2) * above) - (z2 * z2));
            return (
                PerPressure * (G01 + (TripleTemperature * (R21 * gibbs).Real)),
                PerPressure * 2 * G02 / TriplePressure,
                MolarMass * (G00 + (TripleTemperature * ((R1 * first) + (R20 * second)).Real)),
                PerPressure * (G01 + (TripleTemperature * (R21 * second).Real))
            );
        }

        // Complex.Log guards against overflow, which costs more than the logarithm.
        private static Complex Log(Complex z) =>
            new(0.5 * Math.Log((z.Real * z.Real) + (z.Imaginary * z.Imaginary)), Math.Atan2(z.Imaginary, z.Real));
    }
}
