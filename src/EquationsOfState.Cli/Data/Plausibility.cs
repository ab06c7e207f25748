namespace EquationsOfState.Cli;

/// <summary>Refuses a pure fluid's data that cannot be what they were taken for, and warns of those that hardly can.</summary>
/// <remarks>The bounds are wide, since they must hold for every fluid and for scattered data.</remarks>
internal sealed class Plausibility(string path, DataSet data, DataSubject subject)
{
    // The ratios by which repeated values may differ, and by which a vapour pressure may fall as the temperature rises.
    private const double MostScatter = 1.1;
    private const double MostFall = 1.25;

    // The ratio by which a saturated volume may lie on the other phase's side of the critical volume, which is only estimated.
    private const double VolumeMargin = 2;
    private const double TypicalCriticalZ = 0.27;

    // ln(pc/p)/(Tc/T − 1) is nearly constant along a vapour-pressure curve. At 0.7 Tc, ω makes it this number times 1 + ω.
    private static readonly double SimpleFluidSlope = 7.0 / 3 * Math.Log(10);

    // From helium to heavy, polar fluids.
    private const double LeastOmega = -0.4;
    private const double MostOmega = 1.2;

    private readonly double _tc = subject.CriticalTemperature;
    private readonly double _pc = subject.CriticalPressure;
    private readonly double? _omega = subject.Components[0].AcentricFactor;

    private double CriticalVolume => TypicalCriticalZ * PhysicalConstants.GasConstant * _tc / _pc;

    public void Check()
    {
        CheckVaporPressures(Sorted(MeasuredProperty.VaporPressure));
        CheckSaturatedVolumes(MeasuredProperty.LiquidMolarVolume, "liquid", "vapour", v => v > VolumeMargin * CriticalVolume);
        CheckSaturatedVolumes(MeasuredProperty.VaporMolarVolume, "vapour", "liquid", v => v < CriticalVolume / VolumeMargin);
        CheckPointsAreOffSaturation();
    }

    private (double T, double Value)[] Sorted(MeasuredProperty property)
    {
        var points = new (double T, double Value)[data.Measurements.Count(m => m.Property == property)];
        int next = 0;
        foreach (Measurement measurement in data.Measurements.Where(m => m.Property == property))
        {
            points[next++] = (measurement.Temperature, measurement.Value);
        }

        Array.Sort(points);
        return points;
    }

    /// <summary>The first two values at one temperature that differ by more than scatter.</summary>
    private static (double T, double Low, double High)? Clash((double T, double Value)[] points)
    {
        (double T, double Value) lowest = default;
        foreach ((double t, double value) in points)
        {
            lowest = t == lowest.T ? lowest : (t, value);
            if (value > MostScatter * lowest.Value)
            {
                return (t, lowest.Value, value);
            }
        }

        return null;
    }

    private void CheckVaporPressures((double T, double Value)[] points)
    {
        if (points.Length == 0)
        {
            return;
        }

        if (Clash(points) is var (at, low, high))
        {
            throw NotVaporPressures(
                Invariant($"there are two vapour pressures at {at:G6} K, {low / 1e5:G6} and {high / 1e5:G6} bar")
            );
        }

        (double T, double Value) highest = points[0];
        foreach ((double t, double p) in points)
        {
            if (p * MostFall < highest.Value)
            {
                throw NotVaporPressures(
                    Invariant($"the vapour pressure falls from {highest.Value / 1e5:G6} bar at {highest.T:G6} K ")
                        + Invariant($"to {p / 1e5:G6} bar at {t:G6} K")
                );
            }

            highest = p > highest.Value ? (t, p) : highest;
        }

        // Even helium's rises three times as fast as this.
        double leastRise = (_tc / points[0].T) - (_tc / points[^1].T);
        if (leastRise > Math.Log(MostScatter) / 2 && Math.Log(highest.Value / points[0].Value) < leastRise)
        {
            throw NotVaporPressures(
                Invariant($"the vapour pressure hardly rises from {points[0].T:G6} K to {points[^1].T:G6} K")
            );
        }

        if ((WrongLevel(points[points.Length / 2]) ?? WrongLevel(highest)) is not { } finding)
        {
            return;
        }

        // Beside one phase's volume, such pressures are most likely those of p–v–T points. Otherwise the constants may be rough.
        string message =
            $"{path}: {finding} for a vapour pressure of {subject.Components[0]}. Check the substance and the units.";
        if (LonePhase() is { Header.IsStated: false })
        {
            throw new ArgumentException(message + OnePhaseRemedy());
        }

        data.Notes.Warnings.Add(message);
    }

    private string? WrongLevel((double T, double Value) point)
    {
        (double t, double p) = point;
        const double Factor = 2;
        const double SlopeError = 0.25;
        double distance = SimpleFluidSlope * ((_tc / t) - 1);
        double least = _pc / Factor * Math.Exp(-(1 + SlopeError) * (1 + (_omega ?? MostOmega)) * distance);
        double most = _pc * Factor * Math.Exp(-(1 - SlopeError) * (1 + (_omega ?? LeastOmega)) * distance);
        bool isWrong = t <= _tc && (p < least || p > most);
        return isWrong ? Invariant($"{p / 1e5:G6} bar at {t:G6} K is far too {(p < least ? "low" : "high")}") : null;
    }

    private ArgumentException NotVaporPressures(string finding) =>
        new($"{path}: {finding}, so these cannot be the saturation data of one pure fluid.{OnePhaseRemedy()}");

    private string OnePhaseRemedy() => LonePhase() is { } only ? $" If they are p–v–T points, give {Restated(only, "")}." : "";

    /// <summary>The column of one saturated phase's volume, if there is none of the other's.</summary>
    private UsedColumn? LonePhase() =>
        (Find(ColumnKind.LiquidVolume), Find(ColumnKind.VaporVolume)) switch
        {
            ({ } liquid, null) => liquid,
            (null, { } vapor) => vapor,
            _ => null,
        };

    private void CheckSaturatedVolumes(MeasuredProperty property, string phase, string other, Func<double, bool> isOfOther)
    {
        (double T, double Value)[] points = Sorted(property);
        if (Array.Find(points, point => isOfOther(point.Value)) is ( > 0 and var t, var volume))
        {
            throw new ArgumentException(
                Invariant($"{path}: the saturated {phase}'s volume at {t:G6} K, {volume * 1e6:G6} cm³/mol, ")
                    + $"is that of a {other} for "
                    + $"{subject.Components[0]}. Check the column's phase and unit, which --column can state."
            );
        }

        // Near the critical point a volume changes too fast for repeated values to agree.
        const double NearCritical = 0.99;
        if (Clash(points) is var (at, low, high) && at < NearCritical * _tc)
        {
            throw new ArgumentException(
                Invariant($"{path}: there are two volumes of the saturated {phase} at {at:G6} K, ")
                    + Invariant($"{low * 1e6:G6} and {high * 1e6:G6} ")
                    + "cm³/mol, so these cannot be the saturation data of one pure fluid."
            );
        }
    }

    /// <summary>A saturated phase under a plain heading gives p–v–T points that all lie on the vapour-pressure curve.</summary>
    private void CheckPointsAreOffSaturation()
    {
        if (Find(ColumnKind.Volume) is not { Header.IsStated: false } column)
        {
            return;
        }

        IEnumerable<Measurement> points = data.Measurements.Where(m => m.Pressure is not null);
        if (!LieOnSaturation(points))
        {
            return;
        }

        Measurement[] ends = [points.MinBy(m => m.Value)!, points.MaxBy(m => m.Value)!];
        if (ends[0].Value < CriticalVolume / VolumeMargin && ends[1].Value > CriticalVolume * VolumeMargin)
        {
            data.Notes.Warnings.Add(
                $"{path}: the column '{column.Header.Text}' looks like saturated liquid and vapour, "
                    + "but is fitted as p–v–T points. "
                    + "A column for each phase would fit the vapour pressures too."
            );
            return;
        }

        string phase = ends[0].Value * ends[1].Value > CriticalVolume * CriticalVolume ? "vapour" : "liquid";
        throw new ArgumentException(
            $"{path}: the column '{column.Header.Text}' looks like saturated {phase}, since every pressure is near the vapour "
                + $"pressure. If it is, give {Restated(column, $"{phase} ")}; if these are p–v–T points, {Restated(column, "")}."
        );
    }

    private bool LieOnSaturation(IEnumerable<Measurement> points)
    {
        // The error of Peng and Robinson's vapour pressure, in ln p, grows with the distance from the critical point.
        const double LeastError = 0.04;
        const double ErrorGrowth = 0.03;
        const double LeastPressureRatio = 1.5;
        if (!points.Any() || points.Any(m => m.Temperature > 1.001 * _tc))
        {
            return false;
        }

        // With no ω it is taken from the point nearest 0.7 Tc, which then proves nothing.
        Measurement anchor = points.MinBy(m => Math.Abs(m.Temperature - (0.7 * _tc)))!;
        double slope = Math.Log(_pc / anchor.Pressure!.Value) / ((_tc / anchor.Temperature) - 1);
        double omega = _omega ?? ((slope / SimpleFluidSlope) - 1);
        int needed = _omega is null ? 3 : 2;
        bool isCurve =
            points.Select(m => m.Temperature).Distinct().Take(needed).Count() == needed
            && points.Max(m => m.Pressure) > LeastPressureRatio * points.Min(m => m.Pressure);
        if (!isCurve || omega is not (>= LeastOmega and <= MostOmega))
        {
            return false;
        }

        var fluid = new Fluid(PengRobinson.FromCriticalPoint(_tc, _pc, omega));
        double highest = fluid.CriticalPoint.Temperature;
        return points.All(m =>
            fluid.TrySaturationAtTemperature(Math.Min(m.Temperature, highest), out SaturationPoint s)
            && Math.Abs(Math.Log(m.Pressure!.Value / s.Pressure)) < LeastError + (ErrorGrowth * Math.Log(_pc / s.Pressure))
        );
    }

    private UsedColumn? Find(ColumnKind kind) => data.Notes.Columns.FirstOrDefault(column => column.Header.Kind == kind);

    private static string Restated(UsedColumn column, string phase) =>
        StatedColumns.Example(column.Number!.Value - 1, phase + column.Quantity);
}
