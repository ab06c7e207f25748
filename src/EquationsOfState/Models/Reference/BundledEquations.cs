using System.Collections.Concurrent;

namespace EquationsOfState;

/// <summary>Reads an equation from the tables in the Data folder when it is first asked for, and no other with it.</summary>
internal static class BundledEquations
{
    private static readonly ConcurrentDictionary<string, HelmholtzEquation> Loaded = new();

    /// <summary>The equation of a name that equations.csv has.</summary>
    public static HelmholtzEquation Find(string name) => Loaded.GetOrAdd(name, Load);

    /// <summary>The residual terms of an equation or of a mixture's departure function.</summary>
    public static ResidualSum Residual(string name) =>
        ResidualSum.Of(
            Array.ConvertAll(BundledTable.Rows("residual-terms.csv", name), Smooth),
            Array.ConvertAll(BundledTable.Rows("critical-terms.csv", name), Critical)
        );

    private static HelmholtzEquation Load(string name)
    {
        string[] cells = BundledTable.Rows("equations.csv", name)[0];
        double Number(int column) => BundledTable.Number(cells[column]);

        IdealTerm[] ideal =
        [
            IdealTerm.Power(Number(8), 0),
            IdealTerm.Power(Number(9), 1),
            IdealTerm.Log(Number(10)),
            .. Array.ConvertAll(BundledTable.Rows("ideal-terms.csv", name), Ideal),
        ];
        return new(Number(1), Number(2), Number(3), Number(4), ideal, Residual(name))
        {
            Range = BundledRanges.Of(name, Number(5), Number(6), Number(7)),
            Source = cells[11],
            BundledName = name,
        };
    }

    private static IdealTerm Ideal(string[] cells)
    {
        double[] x = Numbers(cells, 2);
        return cells[1] switch
        {
            "power" => IdealTerm.Power(x[0], x[1]),
            "tau_log" => IdealTerm.TauLog(x[0]),
            _ => IdealTerm.Einstein(x[0], x[1], x[2]),
        };
    }

    private static SmoothTerm Smooth(string[] cells)
    {
        double[] x = Numbers(cells, 1);
        return new(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13]);
    }

    private static CriticalTerm Critical(string[] cells)
    {
        double[] x = Numbers(cells, 1);
        return new(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
    }

    private static double[] Numbers(string[] cells, int first) => Array.ConvertAll(cells[first..], BundledTable.Number);
}
