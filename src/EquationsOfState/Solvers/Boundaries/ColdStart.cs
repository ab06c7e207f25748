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
        double sign = yIsVapor ? 1 : -1,
            amount = equations.Amount;

        // Σy − Σx, as a logarithm, which rises with temperature and falls with pressure. It leaves its ln K in the variables.
        double Balance(double position)
        {
            (double t, double p) = line.At(position);
            double sumX = 0,
                sumY = 0;
            for (int i = 0; i < n; i++)
            {
                variables[i] = Math.Clamp((sign * feed.LogVolatility(i, t, p)) + corrections[i], -300, 300);
                double ratio = Math.Exp(variables[i]),
                    fraction = feed.Z[i] / (1 - amount + (amount * ratio));
                (sumX, sumY) = (sumX + fraction, sumY + (ratio * fraction));
            }

            return sign * Math.Log(sumY / sumX);
        }

        (double dense, double dilute) = line.IsIsobar
            ? (0.005 * feed.TemperatureScale, 20 * feed.CriticalPoints.Max(c => c.Temperature))
            : (1e10, 1e-120);
        double position = double.NaN,
            change = double.PositiveInfinity;
        for (int step = 0; step < Substitutions && change > 1e-3; step++)
        {
            if (!(Balance(dense) < 0 && Balance(dilute) > 0))
            {
                return null;
            }

            // Both ranges are searched in the logarithm, shifted to stay clear of zero.
            position = Math.Exp(
                Roots.Solve(s => Balance(Math.Exp(s - 300)), 300 + Math.Log(dense), 300 + Math.Log(dilute)) - 300
            );
            feed.SetConditions(line.At(position).Temperature, line.At(position).Pressure);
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
}
