namespace EquationsOfState;

/// <summary>
/// The densities at which an isotherm is searched, as fractions of the greatest. They need only separate its bends:
/// a loop narrower than their spacing is still found, from the bend inside it.
/// </summary>
internal static class DensityGrid
{
    private static readonly double[] Values = Build();

    public static ReadOnlySpan<double> Fractions => Values;

    private static double[] Build()
    {
        // Even in ln(η/(1 − η)), so that both the dilute gas and the cold liquid are reached.
        double[] values = new double[60];
        double logit = -16;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = 1 / (1 + Math.Exp(-logit));
            logit += StepAfter(logit);
        }

        return values;
    }

    private static double StepAfter(double logit) =>
        logit switch
        {
            >= -5 and < 4 => 0.25, // Where the loops are.
            < 8 => 1,
            _ => 2,
        };
}
