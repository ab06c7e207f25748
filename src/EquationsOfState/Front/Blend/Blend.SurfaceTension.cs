namespace EquationsOfState;

public sealed partial class Blend
{
    /// <summary>σ of the liquid at its bubble point, in N/m. See also <see cref="MixtureState.SurfaceTension"/>.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">There is no bubble point at that temperature.</exception>
    public double SurfaceTension(double temperature) => BubblePressure(temperature).SurfaceTension;
}
