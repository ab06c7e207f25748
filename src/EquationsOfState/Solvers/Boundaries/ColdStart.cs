namespace EquationsOfState;

/// <summary>
/// Solves <see cref="PhaseEquations"/> on a line from Wilson's estimate. It is sure only well below the critical point.
/// </summary>
internal static class ColdStart
{
    // Newton's method can end near the trivial solution, and this keeps such answers out.
    private const double LeastContrast = 0.02;

    private const int Substitutions = 40;

    public static double[]? Solve(Feed feed, PhaseEquations equations, FlashLine line, bool yIsVapor)
    {
        int n = feed.Count;
        double[] variables = new double[equations.Size],
            corrections = new double[n];
        WorkPhase x = new(n),
            y = new(n);
        double amount = equations.Amount;
        var balance = new Balance(feed, line, yIsVapor ? 1 : -1, amount, corrections, variables);
        (double dense, double dilute) = line.IsIsobar
            ? (0.005 * feed.TemperatureScale, 20 * feed.CriticalPoints.Max(c => c.Temperature))
            : (1e10, 1e-120);
        double place = double.NaN,
            change = double.PositiveInfinity;
        for (int step = 0; step < Substitutions && change > 1e-3; step++)
        {
            if (!(balance.At(Balance.PlaceOf(dense)).Value < 0 && balance.At(Balance.PlaceOf(dilute)).Value > 0))
            {
                return null;
            }

            place = Roots.Solve(ref balance, Balance.PlaceOf(dense), Balance.PlaceOf(dilute), place);
            (double temperature, double pressure) = balance.Conditions(place);
            feed.SetConditions(temperature, pressure);
            for (int i = 0; i < n; i++)
            {
                x.LogRatio[i] = -Math.Log(1 - amount + (amount * Math.Exp(variables[i])));
                y.LogRatio[i] = x.LogRatio[i] + variables[i];
            }

            feed.Normalize(x);
            feed.Normalize(y);
            feed.Evaluate(x, yIsVapor ? Root.Densest : Root.Lightest);
            feed.Evaluate(y, yIsVapor ? Root.Lightest : Root.Densest);
            change = 0;
            for (int i = 0; i < n; i++)
            {
                double difference = x.LogCoefficient[i] - y.LogCoefficient[i] - variables[i];
                corrections[i] += difference;
                change += Math.Abs(difference) * (x.X[i] + y.X[i]);
            }
        }

        variables[equations.Contrast] = Math.Log(y.Density / x.Density);
        variables[equations.LogDensity] = Math.Log(x.Density);
        variables[equations.LogTemperature] = Math.Log(feed.Temperature);
        variables[equations.LogPressure] = Math.Log(feed.Pressure);
        return
            equations.TrySolve(variables, equations.Share, equations.Along(line), new double[equations.Size])
            && Math.Abs(variables[equations.WidestContrast(variables)]) > LeastContrast
            ? variables
            : null;
    }

    /// <summary>
    /// ln(Σy/Σx) by Wilson's ln K with corrections, signed so that it rises with temperature and falls with pressure. It leaves
    /// each ln K in <paramref name="logRatios"/>.
    /// </summary>
    private readonly struct Balance(
        Feed feed,
        FlashLine line,
        double sign,
        double amount,
        double[] corrections,
        double[] logRatios
    ) : IRootFunction
    {
        // The search is in ln T or ln p, shifted to stay clear of zero.
        private const double Shift = 300;

        private const double LargestLogRatio = 300;

        public static double PlaceOf(double position) => Math.Log(position) + Shift;

        public (double Temperature, double Pressure) Conditions(double place) => line.At(Math.Exp(place - Shift));

        public (double Value, double Slope) At(double x)
        {
            (double t, double p) = Conditions(x);
            double sumX = 0,
                sumY = 0,
                fallOfX = 0,
                riseOfY = 0;
            for (int i = 0; i < feed.Count; i++)
            {
                double wanted = (sign * feed.LogVolatility(i, t, p)) + corrections[i];
                logRatios[i] = Math.Clamp(wanted, -LargestLogRatio, LargestLogRatio);
                double ratio = Math.Exp(logRatios[i]),
                    spread = 1 / (1 - amount + (amount * ratio)),
                    fraction = feed.Z[i] * spread;
                sumX += fraction;
                sumY += ratio * fraction;

                CriticalPoint critical = feed.CriticalPoints[i];
                double volatilitySlope = line.IsIsobar ? critical.Slope * critical.Temperature / t : -1,
                    change = logRatios[i] == wanted ? volatilitySlope * ratio * fraction * spread : 0;
                fallOfX += amount * change;
                riseOfY += (1 - amount) * change;
            }

            return (sign * Math.Log(sumY / sumX), (riseOfY / sumY) + (fallOfX / sumX));
        }
    }
}
