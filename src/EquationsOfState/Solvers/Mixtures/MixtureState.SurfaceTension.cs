namespace EquationsOfState;

public sealed partial class MixtureState
{
    /// <summary>σ between the liquid and the vapour, in N/m, by Weinaug and Katz's parachor rule.</summary>
    /// <remarks>A bubble or dew point has both phases. Do not trust the rule for aqueous solutions.</remarks>
    /// <exception cref="NoSolutionException">The state is not one liquid with its vapour.</exception>
    /// <exception cref="InvalidOperationException">A component lacks a constant for its own surface tension.</exception>
    public double SurfaceTension
    {
        get
        {
            if (Phases is not [var first, var second] || first.Phase == second.Phase)
            {
                throw new NoSolutionException(
                    $"A surface tension needs one liquid and its vapour, as at a bubble or dew point, and the state is {this}."
                );
            }

            (MixturePhase liquid, MixturePhase vapor) = first.Phase == Phase.Liquid ? (first, second) : (second, first);
            return System.Transport!.SurfaceTension(Temperature, liquid, vapor);
        }
    }
}
