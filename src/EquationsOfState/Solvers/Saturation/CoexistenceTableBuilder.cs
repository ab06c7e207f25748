using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Fits a <see cref="CoexistenceTable"/> to the exact solver, and checks each piece.</summary>
internal sealed class CoexistenceTableBuilder
{
    // More nodes than terms: the coefficients that are dropped measure the error. The ends are nodes, and are solved with
    // no guess, so a change of phase within a piece cannot pass unseen.
    private const int Degree = CoexistenceTable.Terms + 2,
        Columns = CoexistenceTable.Columns;

    private const double Tolerance = 2e-11;

    // A model's own table reaches 0.1 Tc. A shared one goes on until the pressure underflows, because α can make θ tiny.
    private const double OwnReach = 3,
        SharedReach = 30;

    // A fitted equation has terms that are sharp near Tc, so its pieces there are this much narrower.
    private const double FitStretch = 16;

    private static readonly ConditionalWeakTable<IEquationOfState, CoexistenceTable> SharedTables = [];

    private readonly IEquationOfState _model;
    private readonly CriticalSearch _search;
    private readonly CriticalPoint _critical;
    private readonly double _stretch;
    private readonly double[] _values = new double[(Degree + 1) * Columns];
    private readonly double[] _cosines = new double[2 * Degree];

    private CoexistenceTableBuilder(CriticalSearch search)
    {
        _search = search;
        _model = search.Model;
        _critical = search.Point;
        _stretch = _model.HasFalseBranches ? FitStretch : 1;
        for (int k = 0; k < _cosines.Length; k++)
        {
            _cosines[k] = double.CosPi((double)k / Degree);
        }
    }

    /// <summary>The table in θ of all the models that have this prototype. It is built once.</summary>
    public static CoexistenceTable Shared(IEquationOfState prototype) =>
        SharedTables.GetValue(prototype, static model =>
            new CoexistenceTableBuilder(CriticalPointSolver.Find(model)!).Build(SharedReach)
        );

    /// <summary>A table in Tr for one model.</summary>
    public static CoexistenceTable Own(CriticalSearch critical) => new CoexistenceTableBuilder(critical).Build(OwnReach);

    private CoexistenceTable Build(double reach)
    {
        List<double> pieces = [];
        var warm = new Node(0, new(1 / _critical.MolarVolume, 1 / _critical.MolarVolume));
        double singleTransitionLimit = 1;
        bool single = true;
        for (int piece = 0; warm.U < reach * _stretch; piece++)
        {
            double center = CoexistenceTable.Center(piece),
                end = 0.5 * (center + CoexistenceTable.Center(piece + 1));
            Branches branches = _search.BranchesAt(TemperatureAt(end));
            int liquid = 0;
            if (!MaxwellSolver.TryNext(branches, ref liquid, out Coexistence pair))
            {
                break;
            }

            single &= liquid == branches.Count - 1;
            singleTransitionLimit = single ? TemperatureAt(end) / _critical.Temperature : singleTransitionLimit;

            // At −u the phases change places, so the first piece is symmetric and needs no node near Tc.
            var cold = new Node(end, pair);
            warm = piece == 0 ? new(-end, new(pair.VaporDensity, pair.LiquidDensity)) : warm;
            double[] coefficients = new double[CoexistenceTable.PieceLength];
            if (!(Sample(warm, cold) && Fit(warm.U - center, cold.U - center, ToleranceAt(end), coefficients)))
            {
                coefficients.AsSpan().Fill(double.NaN);
            }
            else if (piece == 0)
            {
                _values.AsSpan(Degree / 2 * Columns, Columns).CopyTo(coefficients.AsSpan(^Columns));
            }

            pieces.AddRange(coefficients);
            warm = cold;
        }

        return new([.. pieces], _stretch, singleTransitionLimit);
    }

    /// <summary>The narrow pieces lie so near Tc that rounding blurs the exact solver's own volumes, as 1/u.</summary>
    private double ToleranceAt(double u) => _stretch == 1 ? Tolerance : Tolerance * Math.Max(1, 1 / u);

    private double TemperatureAt(double u) => _critical.Temperature / (1 + (u * u / (_stretch * _stretch)));

    /// <summary>Solves at a piece's Chebyshev–Lobatto nodes, coldest first.</summary>
    private bool Sample(Node warm, Node cold)
    {
        for (int k = 0; k <= Degree; k++)
        {
            double share = 0.5 * (1 + _cosines[k]),
                u = (0.5 * (cold.U + warm.U)) + (0.5 * (cold.U - warm.U) * _cosines[k]);
            Span<double> row = _values.AsSpan(k * Columns, Columns);
            if (u == 0)
            {
                (row[0], row[1], row[2], row[3]) = (0, 1, 1, _critical.Slope - 1);
                continue;
            }

            double liquid = double.Lerp(warm.Pair.LiquidDensity, cold.Pair.LiquidDensity, share);
            double vapor = warm.Pair.VaporDensity * Math.Pow(cold.Pair.VaporDensity / warm.Pair.VaporDensity, share);
            Coexistence pair = u > 0 ? new(liquid, vapor) : new(vapor, liquid);
            var isotherm = new Isotherm(_model, TemperatureAt(u));
            if (
                !MaxwellSolver.TryRefine(isotherm, ref pair)
                && !MaxwellSolver.TrySolve(_search.BranchesAt(isotherm.Temperature), out pair)
            )
            {
                return false;
            }

            SaturationPoint point = pair.ToPoint(isotherm);
            double pressure = point.Pressure / _critical.Pressure * (_critical.Temperature / point.Temperature);
            (double first, double second) = (
                point.LiquidMolarVolume / _critical.MolarVolume,
                point.VaporMolarVolume / _critical.MolarVolume
            );
            (row[0], row[1], row[2], row[3]) = (
                Math.Log(pressure),
                u > 0 ? first : second,
                pressure * (u > 0 ? second : first),
                point.LogSlope - 1
            );
        }

        return true;
    }

    /// <summary>Turns the samples into powers of the offset from the centre, which runs from low to high.</summary>
    private bool Fit(double low, double high, double tolerance, Span<double> coefficients)
    {
        const int Terms = CoexistenceTable.Terms;
        double scale = 2 / (high - low),
            shift = -(high + low) / (high - low);
        for (int column = 0; column < Columns; column++)
        {
            // Taking out the middle value first keeps the rounding of the sums small.
            double middle = _values[(Degree / 2 * Columns) + column],
                error = 0;
            double[] previous = new double[Terms + 1],
                current = new double[Terms + 1],
                powers = new double[Terms];
            current[0] = 1;
            for (int n = 0; n <= Degree; n++)
            {
                double c = 0;
                for (int k = 0; k <= Degree; k++)
                {
                    c +=
                        (k is 0 or Degree ? 0.5 : 1)
                        * (_values[(k * Columns) + column] - middle)
                        * _cosines[n * k % (2 * Degree)];
                }

                c *= (n is 0 or Degree ? 1.0 : 2.0) / Degree;
                if (n >= Terms)
                {
                    error += Math.Abs(c);
                    continue;
                }

                // Add c Tₙ, and step on to Tₙ₊₁ = 2t Tₙ − Tₙ₋₁ with t = scale x + shift.
                for (int j = 0; j < Terms; j++)
                {
                    powers[j] += c * current[j];
                    previous[j] =
                        ((n == 0 ? 1 : 2) * ((shift * current[j]) + (j > 0 ? scale * current[j - 1] : 0))) - previous[j];
                }

                (previous, current) = (current, previous);
            }

            // The first column is a logarithm, so its error is already relative, and grows with its size only by rounding.
            if (!(error < (column == 0 ? Tolerance * (1 + (0.01 * Math.Abs(middle))) : tolerance * Math.Abs(middle))))
            {
                return false;
            }

            powers[0] += middle;
            for (int j = 0; j < Terms; j++)
            {
                coefficients[((Terms - 1 - j) * Columns) + column] = powers[j];
            }
        }

        return true;
    }

    private readonly record struct Node(double U, Coexistence Pair);
}
