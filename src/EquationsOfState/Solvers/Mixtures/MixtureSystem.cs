using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>All that the equilibrium solvers know of a mixture. It lends them out, so that a call allocates only its result.</summary>
internal sealed class MixtureSystem(
    MixtureModel model,
    Component[] components,
    StateSolver[] pure,
    int phaseLimit,
    IMixtureTransport? transport
)
{
    private readonly FlashSolver?[] _idle = new FlashSolver[2 * Environment.ProcessorCount];

    public MixtureModel Model => model;

    /// <summary>Each component alone.</summary>
    public IReadOnlyList<StateSolver> Pure => pure;

    public IdealMixture Ideal { get; } = new(components, pure, model.GasConstant);

    public IMixtureTransport? Transport => transport;

    /// <summary>The most phases that a flash looks for.</summary>
    public int PhaseLimit => phaseLimit;

    /// <summary>Runs a calculation on a solver that is set to these amounts.</summary>
    public TResult Use<TResult>(ReadOnlySpan<double> amounts, Func<FlashSolver, TResult> calculation)
    {
        using Lease lease = Rent(amounts);
        return calculation(lease.Solver);
    }

    /// <summary>A solver that is set to these amounts, for one thread to use until the lease is disposed.</summary>
    [SkipLocalsInit]
    public Lease Rent(ReadOnlySpan<double> amounts)
    {
        Span<double> fractions = stackalloc double[model.Count];
        Amounts.Normalize(amounts, fractions);
        FlashSolver solver = TakeIdle() ?? new(this);
        solver.Feed.SetComposition(fractions);
        return new(solver);
    }

    public override string ToString()
    {
        IEnumerable<string> names = components.Select((component, i) => component.Substance?.Name ?? Invariant($"component {i}"));
        return $"{string.Join(" + ", names)} ({components[0].Model})";
    }

    private FlashSolver? TakeIdle()
    {
        for (int i = 0; i < _idle.Length; i++)
        {
            if (_idle[i] is not null && Interlocked.Exchange(ref _idle[i], null) is { } solver)
            {
                return solver;
            }
        }

        return null;
    }

    private void Return(FlashSolver solver)
    {
        for (int i = 0; i < _idle.Length; i++)
        {
            if (Interlocked.CompareExchange(ref _idle[i], solver, null) is null)
            {
                return;
            }
        }
    }

    public readonly record struct Lease(FlashSolver Solver) : IDisposable
    {
        public void Dispose() => Solver.System.Return(Solver);
    }
}
