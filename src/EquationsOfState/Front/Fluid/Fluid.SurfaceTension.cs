namespace EquationsOfState;

public sealed partial class Fluid
{
    private SurfaceTensionCurve Surface => field ??= SurfaceTensionCurve.Of(AsComponent, _dome);

    /// <summary>σ of the liquid against its own vapour, in N/m. It is zero from the critical point up.</summary>
    /// <remarks>It belongs to the substance, and is the same on every model: a published fit, or else an estimate.</remarks>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">The temperature is below the model's range, or too cold for the fit.</exception>
    /// <exception cref="InvalidOperationException">The estimate needs an acentric factor, and has none.</exception>
    public double SurfaceTension(double temperature)
    {
        Check.Positive(temperature, "K");
        if (Range is not null && temperature < StateLimits.ColdestSaturation(Range))
        {
            throw NoSaturation(temperature, CriticalPoint.Temperature, "K");
        }

        return Surface.TryAt(temperature, out double tension)
            ? tension
            : throw new NoSolutionException(
                Invariant($"There is no surface tension at {temperature} K: so far below the triple point the fit turns over.")
            );
    }

    /// <summary>The method and the paper that give <see cref="SurfaceTension"/>.</summary>
    /// <param name="temperature">In K.</param>
    public PropertySource SurfaceTensionSource(double temperature) => Surface.Source(Check.Positive(temperature, "K"));
}
