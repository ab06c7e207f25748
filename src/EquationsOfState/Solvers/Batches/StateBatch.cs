namespace EquationsOfState;

/// <summary>
/// Solves states from one pair of properties: many at once where the model allows it, and one by one where not.
/// </summary>
internal interface IPairSolver
{
    /// <summary>Solves what it quickly can of a block's inputs.</summary>
    static abstract void SolveMany(
        StateSolver states,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ref Delivery results
    );

    /// <summary>The sure way, for any input at all.</summary>
    static abstract bool TrySolve(StateSolver states, double first, double second, out FluidState state);
}

/// <summary>Runs a batch of pure-fluid states, block by block.</summary>
internal static class StateBatch
{
    /// <summary>Returns the number of inputs with no state.</summary>
    public static int Evaluate<TSolver>(
        StateSolver states,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        in StateOutputs outputs
    )
        where TSolver : struct, IPairSolver
    {
        bool hasLanes = states.Dome is { Model: IBatchDerivatives, Critical: not null } && states.IdealGas is not null;
        int unsolved = 0;
        for (int start = 0; start < first.Length; start += Slots.Count)
        {
            int count = Math.Min(Slots.Count, first.Length - start);
            var results = new Delivery(states.Limits, outputs, start);
            if (hasLanes)
            {
                TSolver.SolveMany(states, first.Slice(start, count), second.Slice(start, count), ref results);
            }

            for (int i = 0; i < count; i++)
            {
                if (!results.Has(i) && TSolver.TrySolve(states, first[start + i], second[start + i], out FluidState state))
                {
                    results.Add(i, state);
                }

                if (!results.Has(i))
                {
                    outputs.WriteNaN(start + i);
                    unsolved++;
                }
            }
        }

        return unsolved;
    }
}

/// <summary>Writes a block's states to the outputs if they are in range, and remembers which it has written.</summary>
internal ref struct Delivery(StateLimits? limits, StateOutputs outputs, int start)
{
    private readonly StateOutputs _outputs = outputs;
    private ulong _written;

    public readonly bool Has(int input) => ((_written >> input) & 1) != 0;

    public void Add(int input, in FluidState state)
    {
        if (limits?.Allow(state) != false)
        {
            _outputs.Write(start + input, state);
            _written |= 1UL << input;
        }
    }
}
