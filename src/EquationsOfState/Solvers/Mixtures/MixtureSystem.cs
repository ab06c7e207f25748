using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// All that the equilibrium solvers know of a mixture. It lends them out, so that a call allocates only its result.
/// </summary>
internal sealed class MixtureSystem(
    MixtureModel model,
    Component[] components,
    StateSolver[] pure,
    int phaseLimit,
    IMixtureTransport? transport,
    (double Enthalpy, double Entropy) shift
)
{
    private readonly FlashSolver?[] _idle = new FlashSolver[2 * Environment.ProcessorCount];

    public MixtureModel Model => model;

    /// <summary>Each component alone.</summary>
    public IReadOnlyList<StateSolver> Pure => pure;

    public IdealMixture Ideal { get; } = new(components, pure, model.GasConstant, shift);

    public IMixtureTransport? Transport => transport;

    /// <summary>The most phases that a flash looks for.</summary>
    public int PhaseLimit => phaseLimit;

    /// <summary>
    /// A component's critical point, from which the solvers take their estimates. One that has none is a permanent gas.
    /// </summary>
    public static CriticalPoint CriticalPointOf(Dome dome) => dome.Critical?.Point ?? new(1, 1e5, 2.5e-5, 4);

    public CriticalPoint[] CriticalPoints() => Array.ConvertAll(pure, fluid => CriticalPointOf(fluid.Dome));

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

    /// <summary>All properties of one phase, from the model's derivatives there. It keeps the mole fractions.</summary>
    public FluidState Describe(double temperature, double pressure, double volume, double[] x, in Jet derivatives)
    {
        IdealGasState ideal = Ideal.HasHeatCapacities(x) ? Ideal.Gas(temperature, x) : IdealGasState.Unknown;
        return new(temperature, pressure, volume, Residuals.From(derivatives), ideal, Ideal.MolarMass(x), model.GasConstant)
        {
            Transport = transport?.At(x),
        };
    }

    public string NameOf(int place) => components[place].NameAt(place);

    public override string ToString() =>
        $"{string.Join(" + ", components.Select((component, i) => component.NameAt(i)))} ({model})";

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
