namespace EquationsOfState;

/// <summary>
/// One feed's states of vapour and liquid, tabulated by pressure and vapour fraction, each tested for stability. Between rows
/// that all passed, a state is solved from the table's estimate with no further test.
/// </summary>
/// <remarks>
/// It serves a feed that boils over a narrow range, short of its critical region. Elsewhere it gives no answer.
/// </remarks>
internal sealed class BoilingRange
{
    // The rows start at this share of the lowest critical pressure, and are this far apart in ln p.
    private const double LowestPressure = 0.002,
        Spacing = 0.12;
    private const int MaximumRows = 80;

    // Each row has the bubble point, the dew point and states between them.
    private const int Columns = 5;

    // In a range wider than this in ln T a third phase could hide between the columns.
    private const double WidestGlide = 0.25;

    // Where the liquid is less than this many times as dense as the vapour, the critical region begins.
    private const double LeastContrast = 2;

    // An estimate of the vapour fraction that is this far outside 0 to 1 is surely one phase.
    private const double Margin = 0.01;

    private readonly List<Entry[]?> _rows = [];
    private readonly double _firstLogPressure;

    public BoilingRange(FlashSolver flash)
    {
        _firstLogPressure = Math.Log(LowestPressure * flash.Feed.PresentCriticalPoints.Min(c => c.Pressure));
        double highest = Math.Log(2 * flash.Feed.PresentCriticalPoints.Max(c => c.Pressure));
        Entry[]? last = null;
        while (_rows.Count < MaximumRows && _firstLogPressure + (_rows.Count * Spacing) < highest)
        {
            Entry[]? row = SolveRow(flash, _firstLogPressure + (_rows.Count * Spacing), last);
            bool isSafe = row is not null && Array.TrueForAll(row, entry => entry.IsStable) && IsOrdinary(row, last);
            _rows.Add(isSafe ? row : null);
            last = row;
        }
    }

    /// <summary>Solves for two phases into the solver's, if the table covers that state.</summary>
    public bool TrySolve(FlashSolver flash, FlashLine line, Specification wanted)
    {
        double share = wanted.Target is FlashTarget.VaporFraction or FlashTarget.VaporMassFraction ? wanted.Value : 0.5,
            place = Place(line, share);
        if (wanted.Target is not (FlashTarget.VaporFraction or FlashTarget.VaporMassFraction) && Covers(place))
        {
            share = Lever(place, wanted);
            if (share is not (> -Margin and < 1 + Margin))
            {
                return false;
            }

            share = Math.Clamp(share, 0, 1);
            place = Place(line, share);
        }

        if (!Covers(place))
        {
            return false;
        }

        // The ends must be exact, and by mass they are the same states as by moles.
        if (wanted is { Target: FlashTarget.VaporMassFraction, Value: 0 or 1 })
        {
            wanted = new(FlashTarget.VaporFraction, share);
        }

        SplitEquations split = flash.Split;
        Estimate(place, share, split.Variables);
        return split.TrySolve(line.Specification, wanted) && Covers((split.LogPressure - _firstLogPressure) / Spacing);
    }

    private static Entry[]? SolveRow(FlashSolver flash, double logPressure, Entry[]? last)
    {
        var row = new Entry[Columns];
        SplitEquations split = flash.Split;
        Specification pressure = new(FlashTarget.Pressure, Math.Exp(logPressure));
        bool hasHeat = flash.System.Ideal.HasHeatCapacities(flash.Feed.Z);
        for (int column = 0; column < Columns; column++)
        {
            double share = column / (Columns - 1.0);
            if (last is null)
            {
                StartFromVolatilities(flash, pressure.Value, share);
            }
            else
            {
                last[column].Variables.CopyTo(split.Variables, 0);
                split.LogTemperature += Spacing * last[column].Slope;
            }

            split.LogPressure = logPressure;
            if (!split.TrySolve(pressure, new(FlashTarget.VaporFraction, share)))
            {
                return null;
            }

            (WorkPhase liquid, WorkPhase vapor) = (flash.Phases[0], flash.Phases[1]);
            if (liquid.Density < LeastContrast * vapor.Density || PhaseLabels.VaporIndex(flash.Feed, flash.Phases) != 1)
            {
                return null;
            }

            row[column] = new(
                [.. split.Variables],
                last is null ? 0 : (split.LogTemperature - last[column].LogTemperature) / Spacing,
                hasHeat ? split.Value(FlashTarget.Enthalpy) : double.NaN,
                hasHeat ? split.Value(FlashTarget.Entropy) : double.NaN,
                split.Value(FlashTarget.Volume),
                (column == 0 || split.LogTemperature - row[0].LogTemperature < WidestGlide)
                    && !flash.Stability.FindsNewPhase(flash.Phases)
            );
        }

        return row;
    }

    /// <summary>Wilson's K-values, at the temperature where they give the vapour fraction.</summary>
    private static void StartFromVolatilities(FlashSolver flash, double pressure, double share)
    {
        Feed feed = flash.Feed;
        double Ratio(int i, double t) => Math.Exp(Math.Clamp(feed.LogVolatility(i, t, pressure), -100, 100));
        double Balance(double t) => feed.Present.Sum(i => feed.Z[i] * (Ratio(i, t) - 1) / (1 - share + (share * Ratio(i, t))));

        double temperature = Roots.Solve(Balance, 0.01 * feed.TemperatureScale, 10 * feed.TemperatureScale);
        for (int i = 0; i < feed.Count; i++)
        {
            flash.Split.Variables[i] = Math.Log(Ratio(i, temperature));
        }

        flash.Split.LogTemperature = Math.Log(temperature);
    }

    /// <summary>
    /// Whether the temperature rises with the pressure and with the vapour fraction, so that nothing is retrograde.
    /// </summary>
    private static bool IsOrdinary(Entry[] row, Entry[]? last) =>
        row.Zip(row.Skip(1)).All(pair => pair.Second.LogTemperature > pair.First.LogTemperature - 1e-9)
        && (last is null || Array.TrueForAll(row, entry => entry.Slope > 0));

    private bool Covers(double place) =>
        place >= 0 && place < _rows.Count - 1 && _rows[(int)place] is not null && _rows[(int)place + 1] is not null;

    /// <summary>The row, with its fraction, at which a line meets a vapour fraction. NaN if there is none.</summary>
    private double Place(FlashLine line, double share)
    {
        double log = Math.Log(line.Value);
        if (line.IsIsobar)
        {
            return (log - _firstLogPressure) / Spacing;
        }

        (int column, double across) = Column(share);
        double below = double.NaN;
        for (int k = 0; k < _rows.Count; k++)
        {
            double here = _rows[k] is { } row
                ? double.Lerp(row[column].LogTemperature, row[column + 1].LogTemperature, across)
                : double.NaN;
            if (here > log)
            {
                return k - ((here - log) / (here - below));
            }

            below = here;
        }

        return double.NaN;
    }

    /// <summary>The vapour fraction at which a quantity has its value, continued straight beyond 0 and 1.</summary>
    private double Lever(double place, Specification wanted)
    {
        (Entry[] below, Entry[] above) = (_rows[(int)place]!, _rows[(int)place + 1]!);
        double At(int column) => double.Lerp(below[column][wanted.Target], above[column][wanted.Target], place - (int)place);

        int column = 0;
        while (column < Columns - 2 && At(column + 1) < wanted.Value)
        {
            column++;
        }

        return (column + ((wanted.Value - At(column)) / (At(column + 1) - At(column)))) / (Columns - 1);
    }

    private void Estimate(double place, double share, Span<double> variables)
    {
        (int column, double across) = Column(share);
        double up = place - (int)place;
        (Entry[] below, Entry[] above) = (_rows[(int)place]!, _rows[(int)place + 1]!);
        variables.Clear();
        DenseSolver.AddMultiple(variables, (1 - up) * (1 - across), below[column].Variables);
        DenseSolver.AddMultiple(variables, (1 - up) * across, below[column + 1].Variables);
        DenseSolver.AddMultiple(variables, up * (1 - across), above[column].Variables);
        DenseSolver.AddMultiple(variables, up * across, above[column + 1].Variables);
    }

    private static (int Column, double Across) Column(double share)
    {
        int column = Math.Min((int)(share * (Columns - 1)), Columns - 2);
        return (column, (share * (Columns - 1)) - column);
    }

    /// <summary>A solution of <see cref="SplitEquations"/>, with d ln T/d ln p from the row before.</summary>
    private readonly record struct Entry(
        double[] Variables,
        double Slope,
        double Enthalpy,
        double Entropy,
        double Volume,
        bool IsStable
    )
    {
        public double LogTemperature => Variables[^2];

        public double this[FlashTarget target] =>
            target switch
            {
                FlashTarget.Enthalpy => Enthalpy,
                FlashTarget.Entropy => Entropy,
                _ => Volume,
            };
    }
}
