namespace EquationsOfState;

/// <summary>Tells vapour from liquid by a phase's own properties, whatever root or order it came in.</summary>
internal static class PhaseLabels
{
    /// <summary>The index of the vapour, or −1 if all phases are liquid. Sets the feed's temperature to the phases'.</summary>
    /// <remarks>
    /// Only the least packed phase can be the vapour; molar volume would not do, as a heavy liquid's can exceed a dense gas's.
    /// It is a liquid all the same if its own isotherm has a loop and it lies on the dense side. That never holds near a
    /// vapour–liquid critical point, so a lone phase, which has nothing to be compared with, gets a second test.
    /// </remarks>
    public static int VaporIndex(Feed feed, PhaseSet phases)
    {
        int loosest = Loosest(feed, phases);
        WorkPhase phase = phases[loosest];
        feed.Isotherm.Temperature = phases.Temperature;
        feed.Isotherm.Select(phase.X);
        return feed.Isotherm.IsCondensed(phase.Density) || (phases.Count == 1 && IsDenseAndSubcritical(feed, phase))
            ? -1
            : loosest;
    }

    public static double VaporFraction(Feed feed, PhaseSet phases) =>
        VaporIndex(feed, phases) is var k and >= 0 ? phases[k].Amount : 0;

    /// <summary>The index of the least packed phase.</summary>
    public static int Loosest(Feed feed, PhaseSet phases)
    {
        int loosest = 0;
        for (int k = 1; k < phases.Count; k++)
        {
            loosest = Packing(feed, phases[k]) < Packing(feed, phases[loosest]) ? k : loosest;
        }

        return loosest;
    }

    private static double Packing(Feed feed, WorkPhase phase) => phase.Density * feed.Model.MinimumVolume(phase.X);

    /// <summary>
    /// Against the mean critical volume, and Li's critical temperature: C. C. Li, Can. J. Chem. Eng. 49 (1971) 709.
    /// </summary>
    private static bool IsDenseAndSubcritical(Feed feed, WorkPhase phase)
    {
        double volume = 0,
            weighted = 0;
        for (int i = 0; i < feed.Count; i++)
        {
            double share = phase.X[i] * feed.CriticalPoints[i].MolarVolume;
            (volume, weighted) = (volume + share, weighted + (share * feed.CriticalPoints[i].Temperature));
        }

        return phase.Density * volume > 1 && feed.Temperature * volume < weighted;
    }
}
