namespace EquationsOfState;

// The places from which the trials start. Each method returns true as soon as one finds a phase.
internal sealed partial class StabilityTest
{
    // A liquid's Gibbs energy can have several hollows below these shares of its mean critical temperature, or of a component's.
    private const double ColdLiquid = 0.42,
        ColdComponent = 0.3;

    private static readonly double[] VolatilityPowers = [1, -1, 1.0 / 3, -1.0 / 3],
        Shares = [0.5, 0.15, 0.85];

    // The moles of one component that are added to a mole of a phase.
    private static readonly double[] Enrichments = [0.01, 0.1, 1];

    /// <summary>
    /// A lighter and a heavier neighbour of each phase; then nearer ones, which matter close to a critical point.
    /// </summary>
    private bool FromVolatilities()
    {
        ReadOnlySpan<double> volatilities = feed.LogVolatilities;
        foreach (double power in VolatilityPowers)
        {
            for (int k = 0; k < _phases.Count; k++)
            {
                for (int i = 0; i < _n; i++)
                {
                    Trial.LogRatio[i] = _phases[k].LogRatio[i] + (power * volatilities[i]);
                }

                if (Descend(power == 1 ? Root.Lightest : Root.Densest))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool FromIdealGas()
    {
        _plane.AsSpan().CopyTo(Trial.LogRatio);
        return Descend(Root.Lightest);
    }

    /// <summary>Each component as a liquid of its own, which is how water and other immiscible liquids are found.</summary>
    private bool FromPureComponents()
    {
        for (int pure = 0; pure < _n; pure++)
        {
            if (feed.Z[pure] > 0)
            {
                Array.Clear(Trial.X);
                Trial.X[pure] = 1;
                feed.Evaluate(Trial, Root.Densest);
                Substitute();
                if (Descend(Root.Densest))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A third phase often lies between two others, where no start from outside can reach it.</summary>
    private bool FromBetweenPhases()
    {
        for (int k = 1; k < _phases.Count; k++)
        {
            for (int l = 0; l < k; l++)
            {
                foreach (double share in Shares)
                {
                    for (int i = 0; i < _n; i++)
                    {
                        (double a, double b) = (_phases[k].LogRatio[i], _phases[l].LogRatio[i]);
                        double ofLarger = a > b ? share : 1 - share;
                        Trial.LogRatio[i] = Math.Max(a, b) + Math.Log(ofLarger + ((1 - ofLarger) * Math.Exp(-Math.Abs(a - b))));
                    }

                    if (Descend(Root.Densest))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Each liquid with more of one component, where either is cold. A start from the pure component can end in another hollow.
    /// </summary>
    private bool FromColdLiquids()
    {
        for (int k = 0; k < _phases.Count; k++)
        {
            (double volume, double temperature) = MeanCriticalPoint(_phases[k]);
            bool isLiquid = _phases[k].Density * volume > 1;
            for (int rich = 0; isLiquid && rich < _n; rich++)
            {
                bool isCold =
                    feed.Temperature < Math.Max(ColdLiquid * temperature, ColdComponent * feed.CriticalPoints[rich].Temperature);
                if (isCold && feed.Z[rich] > 0 && FromEnriched(_phases[k], rich))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool FromEnriched(WorkPhase phase, int rich)
    {
        foreach (double added in Enrichments)
        {
            phase.LogRatio.AsSpan().CopyTo(Trial.LogRatio);
            Trial.LogRatio[rich] = Math.Log(phase.X[rich] + added) - feed.LogZ[rich];
            if (Descend(Root.Densest))
            {
                return true;
            }
        }

        return false;
    }

    private (double Volume, double Temperature) MeanCriticalPoint(WorkPhase phase)
    {
        double volume = 0,
            temperature = 0;
        for (int i = 0; i < _n; i++)
        {
            volume += phase.X[i] * feed.CriticalPoints[i].MolarVolume;
            temperature += phase.X[i] * feed.CriticalPoints[i].Temperature;
        }

        return (volume, temperature);
    }
}
