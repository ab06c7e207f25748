namespace EquationsOfState;

/// <summary>Traces a binary's diagram: from each pure component that boils on the line, and then from any bubble point left out.</summary>
internal sealed class BinaryTracer(FlashSolver flash, FlashLine line)
{
    private const int Seeds = 12;

    private readonly List<IReadOnlyList<BinaryPoint>> _curves = [];
    private readonly List<BinaryPoint> _azeotropes = [];

    public BinaryDiagram Trace()
    {
        // The varying component is the scarce one, so that a tiny solubility keeps its digits.
        for (int scarce = 0; scarce < 2; scarce++)
        {
            Dome pure = flash.System.Pure[1 - scarce].Dome;
            if (
                !Covers(scarce)
                && (
                    line.IsIsobar
                        ? pure.TryAtPressure(line.Value, out SaturationPoint s)
                        : pure.TryAtTemperature(line.Value, out s)
                )
                && s.VaporMolarVolume > (1 + 1e-4) * s.LiquidMolarVolume
            )
            {
                double[] x = [scarce, 1 - scarce];
                _curves.Add(
                    Follow(scarce, Start(s.Temperature, s.Pressure, (x, s.LiquidMolarVolume), (x, s.VaporMolarVolume), 0), 1)
                );
            }
        }

        for (double x = 0.5 / Seeds; x < 1; x += 1.0 / Seeds)
        {
            flash.Feed.SetComposition([x, 1 - x]);
            if (
                !Covers(x) && new VaporFractionSolver(flash, line, 0).FindOrdinary() is { Phases: [var first, var second] } bubble
            )
            {
                (MixturePhase liquid, MixturePhase vapor) = first.Phase == Phase.Liquid ? (first, second) : (second, first);
                double[] start = Start(
                    bubble.Temperature,
                    bubble.Pressure,
                    (liquid.Composition.Values, liquid.MolarVolume),
                    (vapor.Composition.Values, vapor.MolarVolume),
                    x
                );
                _curves.Add([.. Enumerable.Reverse(Follow(0, start, -1)), .. Follow(0, start, 1).Skip(1)]);
            }
        }

        return _curves.Count > 0
            ? new(_curves, _azeotropes)
            : throw new NoSolutionException($"The binary has no vapour–liquid equilibrium at {line}.");
    }

    private bool Covers(double x) =>
        _curves.Exists(curve =>
            curve.Any(point => point.LiquidMoleFraction <= x) && curve.Any(point => point.LiquidMoleFraction >= x)
        );

    private double[] Start(
        double temperature,
        double pressure,
        (double[] X, double Volume) liquid,
        (double[] X, double Volume) vapor,
        double share
    )
    {
        double[] inLiquid = new double[2],
            inVapor = new double[2];
        MixtureIsotherm isotherm = flash.Feed.Isotherm;
        isotherm.Temperature = temperature;
        isotherm.Select(liquid.X);
        _ = isotherm.Potentials(1 / liquid.Volume, inLiquid);
        isotherm.Select(vapor.X);
        _ = isotherm.Potentials(1 / vapor.Volume, inVapor);
        double contrast = Math.Log(liquid.Volume / vapor.Volume);
        return
        [
            inLiquid[0] - inVapor[0] - contrast,
            inLiquid[1] - inVapor[1] - contrast,
            contrast,
            -Math.Log(liquid.Volume),
            Math.Log(temperature),
            Math.Log(pressure),
            share,
        ];
    }

    private List<BinaryPoint> Follow(int varying, double[] start, int direction)
    {
        var equations = new TwoPhaseEquations(flash, 0) { Varying = varying };
        var tracer = new PathTracer(equations, equations.Along(line));
        double coldest = 0.1 * flash.Feed.CriticalPoints.Min(c => c.Temperature);
        BinaryPoint Point(PathNode node)
        {
            (double t, double p) = equations.Conditions(line, node.Variables);
            double x = node[equations.Share],
                y = x is 0 or 1 ? x : Math.Min(1, x * Math.Exp(node[varying]));
            return varying == 0 ? new(t, p, x, y) : new(t, p, 1 - x, 1 - y);
        }

        List<BinaryPoint> points = [];
        PathNode? last = null;
        foreach (PathNode next in tracer.Follow(start, equations.Share, direction))
        {
            PathNode? end =
                next.Gap is var (before, after) ? PathNode.Interpolate(before, after, next.Parameter, 0)
                : last is null || equations.IsStable(next.Variables) ? null
                : tracer.Locate(last, next, at => equations.IsStable(at.Variables) ? -1 : 1) ?? last;
            PathNode node = end ?? next;
            if (
                last is not null
                && next.Gap is null
                && last[0] < last[1] != node[0] < node[1]
                && tracer.Locate(last, node, at => at[0] - at[1]) is { } azeotrope
            )
            {
                _azeotropes.Add(Point(azeotrope));
                points.Add(_azeotropes[^1]);
            }

            points.Add(Point(node));
            if (
                end is not null
                || (last is not null && node[equations.Share] is 0 or 1)
                || points[^1].Pressure > PathTracer.HighestPressure
                || points[^1].Temperature < coldest
            )
            {
                return points;
            }

            last = node;
        }

        throw new ConvergenceException(
            $"The diagram of {flash.System} at {line} could not be traced past {points.LastOrDefault()}."
        );
    }
}
