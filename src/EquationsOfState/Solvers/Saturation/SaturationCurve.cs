namespace EquationsOfState;

/// <summary>A fluid's coexistence curve, for many points at a time. The calls use SIMD and allocate nothing.</summary>
/// <remarks>
/// Elements may come in any order, and each gives the same bits as the scalar call. An element with no solution (above the
/// critical point, below the model's range, or not a positive number)
/// gets NaN, and each call returns how many there were.
/// </remarks>
public sealed class SaturationCurve
{
    // A pressure is matched this closely, or else the curve does not reach it.
    private const double PressureMatch = 1e-9;

    // Tc/T at the cold end of the search for a temperature.
    private const double ColdestInverse = 1e4;

    // Keeps subnormal numbers out of the vector logarithm.
    private const double LeastTemperature = 1e-100;

    private readonly CriticalSearch _critical;
    private readonly double _coldest;

    // This curve with no lower limit, so that a piece of the inverse can be fitted across the limit.
    private readonly SaturationCurve _whole;

    internal SaturationCurve(CriticalSearch critical)
        : this(critical, null, LeastTemperature) { }

    private SaturationCurve(CriticalSearch critical, SaturationCurve? whole, double coldest)
    {
        CoexistenceTable? table = whole?.Kernel.Table;
        _whole = whole ?? this;
        _critical = critical;
        _coldest = coldest;
        if (critical.Model is IUniversalCurve { Alpha.RunsOnVectors: true } curve)
        {
            table ??= CoexistenceTableBuilder.Shared(curve.Prototype);
            Kernel = new(table, critical.Point, curve.Alpha, curve.VolumeShift, coldest);
        }
        else
        {
            Kernel = new(table ?? CoexistenceTableBuilder.Own(critical), critical.Point, null, 0, coldest);
        }
    }

    internal SaturationKernel Kernel { get; }

    private BoilingKernel Boiling => field ??= new(Kernel, _critical.Point, _whole.SearchTemperature);

    /// <summary>The vapour pressure and both volumes at each temperature.</summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="pressures">Receives Pa.</param>
    /// <param name="liquidVolumes">Receives m³/mol.</param>
    /// <param name="vaporVolumes">Receives m³/mol.</param>
    /// <returns>The number of elements with no solution.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int Evaluate(
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquidVolumes,
        Span<double> vaporVolumes
    )
    {
        Check.Output(temperatures, pressures);
        Check.Output(temperatures, liquidVolumes);
        Check.Output(temperatures, vaporVolumes);
        Check.Output(pressures, liquidVolumes);
        Check.Output(pressures, vaporVolumes);
        Check.Output(liquidVolumes, vaporVolumes);
        return EvaluateWidest(temperatures, pressures, liquidVolumes, vaporVolumes, []);
    }

    /// <summary>The molar latent heat at each temperature.</summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="latentHeats">Receives J/mol.</param>
    /// <returns>The number of elements with no solution.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateLatentHeat(ReadOnlySpan<double> temperatures, Span<double> latentHeats)
    {
        Check.Output(temperatures, latentHeats);
        return EvaluateWidest(temperatures, [], [], [], latentHeats);
    }

    /// <summary>The boiling temperature at each pressure.</summary>
    /// <param name="pressures">In Pa.</param>
    /// <param name="temperatures">Receives K.</param>
    /// <returns>The number of elements with no solution.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateTemperature(ReadOnlySpan<double> pressures, Span<double> temperatures)
    {
        Check.Output(pressures, temperatures);
        int whole = pressures.Length - (pressures.Length % WidestLanes.Count);
        bool complete = EvaluateTemperatureWidest(pressures[..whole], temperatures);
        temperatures[whole..].Fill(double.NaN);
        int unsolved = 0;
        for (int i = complete ? whole : 0; i < pressures.Length; i++)
        {
            if (double.IsNaN(temperatures[i]))
            {
                bool solved = TryAtPressure(pressures[i], out SaturationPoint point);
                temperatures[i] = solved ? point.Temperature : double.NaN;
                unsolved += solved ? 0 : 1;
            }
        }

        return unsolved;
    }

    /// <summary>This curve with no answer below a temperature.</summary>
    internal SaturationCurve DownTo(double coldest) => new(_critical, this, coldest);

    /// <summary>The table's answer, and the exact solver's where the table has none.</summary>
    internal bool TryAtTemperature(double temperature, out SaturationPoint point)
    {
        point = Kernel.At(temperature);
        return !double.IsNaN(point.LiquidMolarVolume) || TryBesideTable(temperature, out point);
    }

    /// <summary>Coexistence with no table, for models that are used too briefly to be worth one.</summary>
    internal static bool TryExactly(
        IEquationOfState model,
        CriticalSearch critical,
        double temperature,
        out SaturationPoint point
    )
    {
        CriticalPoint c = critical.Point;
        point = default;
        if (!(temperature > 0 && temperature <= c.Temperature * (1 + critical.Slack)))
        {
            return false;
        }

        // A fitted equation's rounding hides a loop much further from Tc than a cubic's does.
        var isotherm = new Isotherm(model, temperature);
        double clearlyBelow = model.HasFalseBranches ? (1 - 1e-12) * c.Temperature : c.Temperature;
        if (temperature < clearlyBelow && MaxwellSolver.TrySolve(critical.BranchesAt(temperature), out Coexistence pair))
        {
            point = pair.ToPoint(isotherm);
            return true;
        }

        // Within rounding of Tc the loop may be too shallow to see.
        bool isCritical = temperature > clearlyBelow * (1 - 1e-14);
        point = isCritical ? new(temperature, c.Pressure, c.MolarVolume, c.MolarVolume, c.Slope) : default;
        return isCritical;
    }

    internal bool TryAtPressure(double pressure, out SaturationPoint point)
    {
        point = default;
        if (!(pressure > 0 && pressure <= _critical.Point.Pressure * (1 + (100 * _critical.Slack))))
        {
            return false;
        }

        double temperature = Boiling.At(pressure, out SaturationPoint found);
        if (double.IsNaN(temperature))
        {
            temperature = SearchTemperature(pressure);
        }

        if (!(temperature == found.Temperature && found.Pressure > 0) && !TryAtTemperature(temperature, out found))
        {
            return false;
        }

        point = new(temperature, pressure, found.LiquidMolarVolume, found.VaporMolarVolume, found.LogSlope);
        return true;
    }

    /// <summary>A batch at one vector width.</summary>
    internal int Evaluate<T>(
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquids,
        Span<double> vapors,
        Span<double> heats
    )
        where T : unmanaged, ILanes<T> =>
        Kernel.Evaluate<T>(temperatures, pressures, liquids, vapors, heats)
            ? 0
            : Complete(temperatures, pressures, liquids, vapors, heats);

    /// <summary>The sure way to the boiling temperature. NaN if the curve does not reach the pressure.</summary>
    private double SearchTemperature(double pressure)
    {
        if (pressure < _critical.TrueBranches?.LowestPressure)
        {
            return double.NaN;
        }

        // ln p is nearly linear in Tc/T.
        CriticalPoint c = _critical.Point;
        var excess = new LogPressureExcess(this, pressure);
        double start = 1 + (Math.Log(c.Pressure / pressure) / c.Slope);
        double inverse = start <= 1 ? 1 : Roots.Solve(ref excess, 1, ColdestInverse, start);
        bool reaches =
            TryAtTemperature(c.Temperature / inverse, out SaturationPoint found)
            && Math.Abs((found.Pressure / pressure) - 1) <= PressureMatch;
        return reaches ? found.Temperature : double.NaN;
    }

    private bool EvaluateTemperatureWidest(ReadOnlySpan<double> pressures, Span<double> temperatures) =>
        WidestLanes.Count switch
        {
            8 => Boiling.Evaluate<Lanes512>(pressures, temperatures),
            4 => Boiling.Evaluate<Lanes256>(pressures, temperatures),
            2 => Boiling.Evaluate<Lanes128>(pressures, temperatures),
            _ => Boiling.Evaluate<Lanes64>(pressures, temperatures),
        };

    private bool TryBesideTable(double temperature, out SaturationPoint point)
    {
        point = default;
        return !(temperature < _coldest) && TryExactly(_critical.Model, _critical, temperature, out point);
    }

    private int EvaluateWidest(
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquids,
        Span<double> vapors,
        Span<double> heats
    ) =>
        WidestLanes.Count switch
        {
            8 => Evaluate<Lanes512>(temperatures, pressures, liquids, vapors, heats),
            4 => Evaluate<Lanes256>(temperatures, pressures, liquids, vapors, heats),
            2 => Evaluate<Lanes128>(temperatures, pressures, liquids, vapors, heats),
            _ => Evaluate<Lanes64>(temperatures, pressures, liquids, vapors, heats),
        };

    /// <summary>Gives the exact solver the elements that the table left as NaN, and counts those with no solution.</summary>
    private int Complete(
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquids,
        Span<double> vapors,
        Span<double> heats
    )
    {
        int unsolved = 0;
        for (int i = 0; i < temperatures.Length; i++)
        {
            if (!double.IsNaN(heats.IsEmpty ? liquids[i] : heats[i]))
            {
                continue;
            }

            if (!TryBesideTable(temperatures[i], out SaturationPoint point))
            {
                unsolved++;
            }
            else if (heats.IsEmpty)
            {
                (pressures[i], liquids[i], vapors[i]) = (point.Pressure, point.LiquidMolarVolume, point.VaporMolarVolume);
            }
            else
            {
                heats[i] = point.MolarLatentHeat;
            }
        }

        return unsolved;
    }

    /// <summary>ln(target/p) as a function of Tc/T. Past the curve's cold end, or where it turns back, it is infinite.</summary>
    private readonly struct LogPressureExcess(SaturationCurve curve, double pressure) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            curve.TryAtTemperature(curve._critical.Point.Temperature / x, out SaturationPoint point) && point.LogSlope > 0
                ? (Math.Log(pressure / point.Pressure), point.LogSlope / x)
                : (double.PositiveInfinity, double.NaN);
    }
}
