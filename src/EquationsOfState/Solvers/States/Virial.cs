namespace EquationsOfState;

/// <summary>The coefficients of Z = 1 + Bρ + Cρ² + …, for any model.</summary>
internal static class Virial
{
    // A model that gives no number at ρ = 0 is extrapolated from these fractions of its greatest density.
    private const double Near = 2e-5,
        Far = 4e-5,
        Agreement = 1e-6;

    /// <summary>B and T dB/dT, or null if B diverges.</summary>
    public static (double Value, double LogSlope)? Second(IEquationOfState model, double temperature)
    {
        (double Value, double LogSlope) At(double density)
        {
            Dual<Series> a = model.ResidualHelmholtz(
                new Dual<Series>(temperature, temperature),
                new Dual<Series>(new(density, 1, 0, 0), 0)
            );
            return (FirstAtZero(a.Level, density), FirstAtZero(a.Slope, density));
        }

        Jet exact = model.ResidualHelmholtz(new Jet(temperature, temperature, 0, 0, 0, 0), new Jet(0, 0, 1, 0, 0, 0));
        if (double.IsFinite(exact.Y + exact.XY) || double.IsInfinity(exact.Y))
        {
            return double.IsFinite(exact.Y) ? (exact.Y, exact.XY) : null;
        }

        double top = new Isotherm(model, temperature).FiniteDensity();
        (double Value, double LogSlope) near = At(Near * top);
        return Agree(near.Value, At(Far * top).Value, 1 / top) ? near : null;
    }

    /// <summary>C, or null if it diverges.</summary>
    public static double? Third(IEquationOfState model, double temperature)
    {
        Series At(double density) => model.ResidualHelmholtz(temperature, new Series(density, 1, 0, 0));

        double Extrapolated(double density) => (2 * At(density).C2) - (6 * density * At(density).C3);

        double exact = 2 * At(0).C2,
            top = new Isotherm(model, temperature).FiniteDensity();
        return double.IsFinite(exact) ? exact
            : Agree(Extrapolated(5 * Near * top), Extrapolated(5 * Far * top), 1 / (top * top)) ? Extrapolated(5 * Near * top)
            : null;
    }

    /// <summary>The first temperature above a start at which a function of B and T dB/dT turns positive, or null.</summary>
    public static double? FirstRise(IEquationOfState model, double start, Func<double, double, double> function)
    {
        const double Stride = 1.1;
        double At(double t) => Second(model, t) is var (b, slope) ? function(b, slope) : double.NaN;

        for (double t = start; t < CriticalPointSolver.Hottest && !double.IsNaN(At(t)); t *= Stride)
        {
            if (At(t) < 0 && At(t * Stride) >= 0)
            {
                return Roots.Solve(At, t, t * Stride);
            }
        }

        return null;
    }

    /// <summary>The first derivative at ρ = 0, from the series about a density.</summary>
    private static double FirstAtZero(Series a, double density) => a.C1 - (density * ((2 * a.C2) - (3 * density * a.C3)));

    private static bool Agree(double a, double b, double scale) => Math.Abs(a - b) < Agreement * (Math.Abs(a) + scale);
}
