namespace EquationsOfState;

/// <summary>σ between a mixture's liquid and vapour, by Weinaug and Katz's rule.</summary>
internal sealed class ParachorRule(Component[] components, Dome[] domes)
{
    // In (N/m)^¼: the rounding of the sum at a critical point.
    private const double Negligible = 1e-4;

    private readonly Parachor?[] _parachors = new Parachor?[components.Length];

    /// <summary>In N/m.</summary>
    public double Tension(double temperature, MixturePhase liquid, MixturePhase vapor)
    {
        bool IsPresent(int i) => liquid.Composition[i] + vapor.Composition[i] > 0;
        double Excess(int i) => (liquid.Composition[i] / liquid.MolarVolume) - (vapor.Composition[i] / vapor.MolarVolume);

        double contrast = 0,
            root = 0;
        for (int i = 0; i < components.Length; i++)
        {
            contrast += IsPresent(i) ? Excess(i) * Of(i).CriticalVolume : 0;
        }

        for (int i = 0; i < components.Length; i++)
        {
            root += IsPresent(i) ? Excess(i) * Of(i).At(temperature, contrast) : 0;
        }

        return root > -Negligible
            ? root * root * root * root
            : throw new NoSolutionException(
                Invariant($"The parachor rule gives no surface tension at {temperature} K: the vapour is packed closer.")
            );
    }

    private Parachor Of(int i) => _parachors[i] ??= new(components[i], domes[i]);
}
