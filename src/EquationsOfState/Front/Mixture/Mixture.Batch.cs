using System.Runtime.ExceptionServices;

namespace EquationsOfState;

public sealed partial class Mixture
{
    /// <summary>Flashes at many temperatures and pressures, on all cores. Each result is that of the single call.</summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="pressures">In Pa.</param>
    /// <param name="amounts">One feed for all points, or one feed after another for each.</param>
    /// <param name="states">Receives the results: null where there is no solution, or an input is not a positive number.</param>
    /// <param name="cancellationToken">
    /// Stops the batch with <see cref="OperationCanceledException"/>, with nothing written.
    /// </param>
    /// <returns>The number of points with no solution.</returns>
    /// <exception cref="ArgumentException">
    /// The lengths do not match, or a feed is not valid. Nothing has been written.
    /// </exception>
    public int EvaluateAtTemperaturePressure(
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> amounts,
        Span<MixtureState?> states,
        CancellationToken cancellationToken = default
    )
    {
        int n = _components.Length,
            count = temperatures.Length,
            stride = amounts.Length == n ? 0 : n;
        Check.SameLength(count, pressures.Length, nameof(pressures));
        Check.SameLength(count, states.Length, nameof(states));
        if (stride > 0 && amounts.Length != (long)n * count)
        {
            throw new ArgumentException(
                Invariant($"There are {amounts.Length} amounts; there must be {n}, or {n} for each of the {count} points."),
                nameof(amounts)
            );
        }

        // Spans cannot be shared with other threads. Copying them costs a thousandth of the flashes.
        (double[] t, double[] p, double[] z) = (temperatures.ToArray(), pressures.ToArray(), amounts.ToArray());
        var results = new MixtureState?[count];
        int unsolved = 0;
        try
        {
            Parallel.For(
                0,
                count,
                new() { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Environment.ProcessorCount },
                i =>
                {
                    if ((results[i] = FlashOrNull(t[i], p[i], z.AsSpan(i * stride, n))) is null)
                    {
                        Interlocked.Increment(ref unsolved);
                    }
                }
            );
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        results.CopyTo(states);
        return unsolved;
    }

    private MixtureState? FlashOrNull(double temperature, double pressure, ReadOnlySpan<double> amounts)
    {
        using MixtureSystem.Lease lease = System.Rent(amounts);
        try
        {
            return Check.IsPositive(temperature) && Check.IsPositive(pressure)
                ? new(lease.Solver, lease.Solver.Solve(temperature, pressure))
                : null;
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }
}
