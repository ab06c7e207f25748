namespace EquationsOfState;

/// <summary>Flashes along a whole isobar or isotherm, and narrows down each place where the phases change.</summary>
internal sealed class LineScan(FlashSolver flash, FlashLine line)
{
    private const int GridPoints = 48,
        MostFlashes = 3000;
    private const double Resolution = 1e-14;

    private readonly List<Sample> _samples = [];

    /// <summary>Calls back with the solver's phases set to each state that may have the vapour fraction.</summary>
    public void Visit(double fraction, Action candidate)
    {
        foreach (double position in Grid())
        {
            Sample next = Flash(position);
            Refine(_samples.Count > 0 ? _samples[^1] : next, next);
        }

        if (fraction is > 0 and < 1)
        {
            SampleTurningPoints(fraction);
        }

        foreach (
            (Sample a, Sample b) in _samples.Zip(_samples.Skip(1)).Where(pair => pair.First.Phases < 4 && pair.Second.Phases < 4)
        )
        {
            // An incipient phase exists only at a boundary, where it is taken from the far side with no amount.
            bool found = fraction is 0 or 1
                ? !a.IsLike(b) && b.Position - a.Position <= Resolution * b.Position && TryIncipient(a, b, fraction)
                : (a.Vapor < fraction != b.Vapor < fraction || Math.Abs(a.Vapor - fraction) < 1e-12)
                    && flash.Search.TrySolveBetween(line, FlashTarget.VaporFraction, fraction, a.Position, b.Position);
            if (found)
            {
                candidate();
            }
        }
    }

    /// <summary>The vapour fraction may cross the target and return between two samples, so each nearest approach is searched.</summary>
    private void SampleTurningPoints(double fraction)
    {
        for (int i = _samples.Count - 2; i > 0; i--)
        {
            (Sample low, Sample best, Sample high) = (_samples[i - 1], _samples[i], _samples[i + 1]);
            double side = Math.Sign(best.Vapor - fraction);
            if (best.Phases < 4 && side * (low.Vapor - best.Vapor) > 0 && side * (high.Vapor - best.Vapor) > 0)
            {
                for (int step = 0; step < 40 && side * (best.Vapor - fraction) > 0; step++)
                {
                    bool above = high.Position - best.Position > best.Position - low.Position;
                    Sample probe = Flash(double.Lerp(best.Position, (above ? high : low).Position, 0.382));
                    (low, best, high) =
                        probe.Phases < 4 && side * (probe.Vapor - best.Vapor) < 0
                            ? (above ? best : low, probe, above ? high : best)
                            : (above ? low : probe, best, above ? probe : high);
                }

                _samples.Add(best);
            }
        }

        _samples.Sort((a, b) => a.Position.CompareTo(b.Position));
    }

    private bool TryIncipient(Sample a, Sample b, double fraction)
    {
        foreach (double share in (ReadOnlySpan<double>)[0, 1])
        {
            PhaseSet blend = flash.Search.Blend(line, a.Position, b.Position, share);
            if (
                blend.Count > 1
                && PhaseLabels.VaporIndex(flash.Feed, blend) is var vapor and >= 0
                && Math.Abs(blend[vapor].Amount - fraction) < 1e-9
            )
            {
                // Two liquids have a bubble point only if they boil in the ordinary way, on heating or on expansion.
                bool vaporOnTheFarSide = a.Phases == b.Phases ? b.Vapor > a.Vapor : b.Phases > a.Phases;
                return blend.Imbalance() < 1e-9 && (blend.Count == 2 || vaporOnTheFarSide == line.IsIsobar || fraction == 1);
            }
        }

        return false;
    }

    private IEnumerable<double> Grid()
    {
        Feed feed = flash.Feed;
        if (line.IsIsobar)
        {
            return Region.Spaced(Region.ColdestSearched(feed), Region.HottestSearched(feed), GridPoints);
        }

        // Wilson's vapour pressures are too high in the cold, so the scan starts at twice their depth.
        const double Moderate = 1e4;
        double lowest = Math.Exp(Math.Clamp((2 * feed.Present.Min(i => feed.LogVolatility(i, line.Value, 1))) - 20, -450, 0));
        return Region
            .Spaced(lowest, Moderate, GridPoints / 2)
            .Concat(Region.Spaced(Moderate, PathTracer.HighestPressure, GridPoints).Skip(1));
    }

    /// <summary>Appends the samples after a, up to and including b.</summary>
    private void Refine(Sample a, Sample b)
    {
        if (a.IsLike(b) || b.Position - a.Position <= Resolution * b.Position)
        {
            _samples.Add(b);
            return;
        }

        if (_samples.Count > MostFlashes)
        {
            throw new ConvergenceException($"The phases change too often along {line} to be listed.");
        }

        Sample middle = Flash(Math.Sqrt(a.Position) * Math.Sqrt(b.Position));
        Refine(a, middle);
        Refine(middle, b);
    }

    private Sample Flash(double position)
    {
        try
        {
            PhaseSet phases = flash.Solve(line.At(position).Temperature, line.At(position).Pressure);
            return phases.Count < 4
                ? new(position, phases.Count, PhaseLabels.VaporFraction(flash.Feed, phases))
                : new(position, 4, 0);
        }
        catch (NoSolutionException)
        {
            // Too many phases, or out of a double's range: no solution can lie here.
            return new(position, 4, 0);
        }
    }

    private readonly record struct Sample(double Position, int Phases, double Vapor)
    {
        public bool IsLike(Sample other) => Phases == other.Phases && Vapor > 0 == other.Vapor > 0;
    }
}
