using EquationsOfState;
using EquationsOfState.Compatibility;

/// <summary>What each consumer computes from the installed package, held against rows of the reference tables.</summary>
internal static class Answers
{
    public static string Check()
    {
        var propane = new Fluid(PengRobinson.FromCriticalPoint(369.89, 4251200, 0.1521));
        double[] t = [.. Enumerable.Repeat(295.912, 19)],
            p = new double[19],
            liquid = new double[19],
            vapor = new double[19];
        int unsolved = propane.SaturationCurve.Evaluate(t, p, liquid, vapor);
        double own = new Fluid(VanLaar.FromCriticalPoint(369.89, 4251200, 0.2765, 6.58))
            .SaturationAtTemperature(295.912)
            .Pressure;
        MixtureState split = new Mixture(Model.PengRobinson, ["methane", "n-butane"]).AtTemperaturePressure(300, 4e6, [0.6, 0.4]);
        bool right =
            unsolved == 0
            && p.All(value => Math.Abs((value / 898266.381041638) - 1) < 2e-13)
            && Math.Abs((own / 899480.0367054931) - 1) < 1e-10
            && Math.Abs(split.Phases[0].Fraction - 0.5723680437) < 1e-9
            && ReferenceEquationsAreRight()
            && CompatibilityIsRight();
        return FormattableString.Invariant(
            $"{(right ? "RIGHT" : "WRONG")} on .NET {Environment.Version.Major}: {p[0]} Pa, {own} Pa, {split}"
        );
    }

    private static bool ReferenceEquationsAreRight()
    {
        // The check values of IAPWS-95 and of the IAPWS release on viscosity.
        var water = new Fluid(Model.Reference, "water");
        var blend = new Blend("R454B");
        MixtureState boiling = blend.AtPressureVaporFraction(9e5, 0.5);
        return IsNear(water.AtTemperaturePressure(500, 10.0003858e6).MassDensity, 838.025, 1e-8)
            && IsNear(water.AtTemperatureMassDensity(298.15, 998).DynamicViscosity, 889.735100e-6, 1e-8)
            && IsNear(boiling.Temperature, 278.7677571751, 1e-5)
            && IsNear(blend.AtPressureEnthalpy(9e5, boiling.MolarEnthalpy).VaporFraction, 0.5, 1e-7);
    }

    private static bool CompatibilityIsRight()
    {
        // Z = 1 − τδ + δ²/3 has its critical point at the reducing point.
        const string Json = """
            { "INFO": { "NAME": "sample" }, "EOS": [{
              "gas_constant": 8.3, "molar_mass": 0.04, "Ttriple": 70, "T_max": 600, "p_max": 1e8,
              "STATES": { "reducing": { "T": 100, "rhomolar": 1e4 } },
              "alpha0": [{ "type": "IdealGasHelmholtzLogTau", "a": 1.5 }],
              "alphar": [
                { "type": "ResidualHelmholtzPower", "n": [-1, 0.16666666666666666], "d": [1, 2], "t": [1, 0], "l": [0, 0] }
              ]
            }] }
            """;
        return IsNear(Props.PropsSI("T", "P", 2014000, "Umass", 2996779.111783, "Water"), 703.1, 1e-6)
            && IsNear(Props.PropsSI("L", "T", 288, "P", 2e5, "INCOMP::MEG-30%"), 0.4600868718236, 1e-6)
            && IsNear(Props.HAPropsSI("Twb", "T", 299.15, "P", 101325, "R", 0.935), 298.3089984267, 3e-5)
            && IsNear(FluidFile.Parse(Json).CriticalPoint.Temperature, 100, 1e-9);
    }

    private static bool IsNear(double value, double expected, double tolerance) => Math.Abs((value / expected) - 1) < tolerance;
}
