using EquationsOfState;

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
            && Math.Abs(split.Phases[0].Fraction - 0.5723680437) < 1e-9;
        return FormattableString.Invariant(
            $"{(right ? "RIGHT" : "WRONG")} on .NET {Environment.Version.Major}: {p[0]} Pa, {own} Pa, {split}"
        );
    }
}
