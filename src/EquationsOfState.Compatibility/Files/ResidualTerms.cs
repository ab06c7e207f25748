namespace EquationsOfState.Compatibility;

/// <summary>The entries of a fluid file's "alphar".</summary>
internal static class ResidualTerms
{
    public static IEnumerable<ResidualTerm> Read(FileNode entry) =>
        entry["type"].Text() switch
        {
            "ResidualHelmholtzPower" => entry.Rows("n", "d", "t", "l").Select(x => Decaying(x, 1, 0, 0)),
            "ResidualHelmholtzExponential" => entry.Rows("n", "d", "t", "l", "g").Select(x => Decaying(x, x[4], 0, 0)),
            "ResidualHelmholtzLemmon2005" => entry.Rows("n", "d", "t", "l", "m").Select(x => Decaying(x, 1, x[4], 1)),
            "ResidualHelmholtzDoubleExponential" => entry
                .Rows("n", "d", "t", "ld", "gd", "lt", "gt")
                .Select(x => Decaying(x, x[4], x[5], x[6])),
            "ResidualHelmholtzGaussian" => entry
                .Rows("n", "d", "t", "eta", "epsilon", "beta", "gamma")
                .Select(x => ResidualTerm.Gaussian(x[0], x[1], x[2], x[3], x[4], x[5], x[6])),

            // The file has η with the opposite sign in this kind alone.
            "ResidualHelmholtzGaoB" => entry
                .Rows("n", "d", "t", "eta", "epsilon", "beta", "gamma", "b")
                .Select(x => ResidualTerm.Associating(x[0], x[1], x[2], -x[3], x[4], x[5], x[6], x[7])),
            "ResidualHelmholtzNonAnalytic" => entry
                .Rows("n", "a", "b", "beta", "A", "B", "C", "D")
                .Select(x => ResidualTerm.NonAnalytic(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7])),
            string other => throw entry.Fault($"has the type '{other}', which is not offered"),
        };

    /// <summary>From a row that begins n, d, t, l. An exponent l or m of zero means that its factor is absent.</summary>
    private static ResidualTerm Decaying(double[] row, double g, double m, double w) =>
        ResidualTerm.DoubleExponential(row[0], row[1], row[2], row[3], row[3] == 0 ? 0 : g, m, m == 0 ? 0 : w);
}
