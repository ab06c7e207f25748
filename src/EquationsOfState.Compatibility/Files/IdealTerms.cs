namespace EquationsOfState.Compatibility;

/// <summary>The entries of a fluid file's "alpha0", restated in the library's four forms.</summary>
internal static class IdealTerms
{
    public static IEnumerable<IdealTerm> Read(FileNode entry, double reducingTemperature)
    {
        double Number(string name) => entry[name].Number();
        IEnumerable<IdealTerm> HeatCapacity(double c, double t) => IntegratedPower(c, t, Number("Tc"), Number("T0"));
        double Doubled(double theta) => 2 * Math.Abs(theta) * Number("Tcrit") / reducingTemperature;

        return entry["type"].Text() switch
        {
            "IdealGasHelmholtzLead" or "IdealGasHelmholtzEnthalpyEntropyOffset" => Line(Number("a1"), Number("a2")),
            "IdealGasHelmholtzLogTau" => [IdealTerm.Log(Number("a"))],
            "IdealGasHelmholtzPower" => entry.Rows("n", "t").Select(x => IdealTerm.Power(x[0], x[1])),
            "IdealGasHelmholtzPlanckEinstein" => entry.Rows("n", "t").SelectMany(x => Logarithm(x[0], -x[1], 1, -1)),
            "IdealGasHelmholtzPlanckEinsteinFunctionT" => entry
                .Rows("n", "v")
                .SelectMany(x => Logarithm(x[0], -x[1] / Number("Tcrit"), 1, -1)),
            "IdealGasHelmholtzPlanckEinsteinGeneralized" => entry
                .Rows("n", "t", "c", "d")
                .SelectMany(x => Logarithm(x[0], x[1], x[2], x[3])),
            "IdealGasHelmholtzCP0Constant" => HeatCapacity(Number("cp_over_R"), 0),
            "IdealGasHelmholtzCP0PolyT" => entry.Rows("c", "t").SelectMany(x => HeatCapacity(x[0], x[1])),
            "IdealGasHelmholtzCP0AlyLee" when Array.ConvertAll(entry["c"].Items(), item => item.Number()) is var c => c.Length
            == 5
                ?
                [
                    .. HeatCapacity(c[0], 0),
                    .. Logarithm(c[1], -2 * c[2] / Number("Tc"), 1, -1),
                    .. Logarithm(-c[3], -2 * c[4] / Number("Tc"), 1, 1),
                ]
                : throw entry["c"].Fault("must have five numbers"),
            "IdealGasHelmholtzGERG2004Sinh" => entry.Rows("n", "theta").SelectMany(x => Hyperbolic(x[0], Doubled(x[1]), -1)),
            "IdealGasHelmholtzGERG2004Cosh" => entry.Rows("n", "theta").SelectMany(x => Hyperbolic(-x[0], Doubled(x[1]), 1)),
            string other => throw entry.Fault($"has the type '{other}', which is not offered"),
        };
    }

    private static IdealTerm[] Line(double constant, double slope) => [IdealTerm.Power(constant, 0), IdealTerm.Power(slope, 1)];

    /// <summary>n ln(c + d e^(tτ)), with the larger exponential taken out.</summary>
    private static IdealTerm[] Logarithm(double n, double t, double c, double d) =>
        t switch
        {
            _ when n == 0 => [],
            < 0 => [IdealTerm.Power(n * Math.Log(c), 0), IdealTerm.Einstein(n, -t, d / c)],
            > 0 => [.. Line(n * Math.Log(d), n * t), IdealTerm.Einstein(n, t, c / d)],
            _ => [IdealTerm.Power(n * Math.Log(c + d), 0)],
        };

    /// <summary>n ln cosh(tτ/2) for a sign of 1, and n ln sinh(tτ/2) for −1.</summary>
    private static IdealTerm[] Hyperbolic(double n, double t, double sign) =>
        [.. Line(0, n * t / 2), .. Logarithm(n, -t, 0.5, 0.5 * sign)];

    /// <summary>The part of α⁰ from a term c Tᵗ of cp/R, whose enthalpy and entropy are zero at T₀.</summary>
    private static IdealTerm[] IntegratedPower(double c, double t, double tc, double t0) =>
        t switch
        {
            0 => [.. Line(c * (1 - Math.Log(tc / t0)), -c * t0 / tc), IdealTerm.Log(c)],
            -1 => [.. Line(-c / t0, c * (1 + Math.Log(tc / t0)) / tc), IdealTerm.TauLog(-c / tc)],
            _ =>
            [
                .. Line(c * Math.Pow(t0, t) / t, -c * Math.Pow(t0, t + 1) / (tc * (t + 1))),
                IdealTerm.Power(-c * Math.Pow(tc, t) / (t * (t + 1)), -t),
            ],
        };
}
