using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// The states that a batch is trying, each in a slot, and what the vector kernels say of them. The searches are the scalar ones,
/// taken a step at a time. Those that go on are moved to the front, so that no lane idles.
/// </summary>
internal struct StateBlock
{
    public Slots<double> Temperatures,
        Volumes;

    /// <summary>Which of the block's inputs each slot is for.</summary>
    public Slots<int> Inputs;
    public DerivativeSlots Derivatives;
    public Slots<IdealGasState> IdealGases;

    private Slots<double> _pressures,
        _liquids,
        _vapors;

    /// <summary>
    /// Whether an input is positive, and so far from the ends of a double that the vector logarithm takes all that follows.
    /// </summary>
    public static bool Takes(double value) => value is > 1e-100 and < 1e100;

    public void Set(int slot, int input, double temperature, double volume)
    {
        Inputs[slot] = input;
        Temperatures[slot] = temperature;
        Volumes[slot] = volume;
    }

    /// <summary>Evaluates the model in the first slots.</summary>
    [MethodImpl(Compile.Apart)]
    public void EvaluateModel(StateSolver states, int count)
    {
        int whole = Fill(count);
        ((IBatchDerivatives)states.Dome.Model).DerivativesOfEach(Temperatures[..whole], Volumes[..whole], ref Derivatives);
    }

    [MethodImpl(Compile.Apart)]
    public void EvaluateIdealGas(StateSolver states, int count)
    {
        IIdealGas gas = states.IdealGas!;
        for (int slot = 0; slot < count; slot++)
        {
            IdealGases[slot] = gas.At(Temperatures[slot]);
        }
    }

    /// <summary>Looks up the saturation table at the temperatures of the first slots.</summary>
    [MethodImpl(Compile.Apart)]
    public void EvaluateSaturation(StateSolver states, int count)
    {
        int whole = Fill(count);
        states.Dome.Curve.Kernel.Evaluate(Temperatures[..whole], _pressures[..whole], _liquids[..whole], _vapors[..whole]);
    }

    /// <summary>Turns slots that hold a pressure in place of their temperature into saturation points.</summary>
    public void EvaluateBoiling(StateSolver states, int count)
    {
        int whole = Fill(count);
        Temperatures[..whole].CopyTo(_pressures);
        _ = states.Dome.Curve.EvaluateTemperature(_pressures[..whole], Temperatures[..whole]);
        EvaluateSaturation(states, count);
    }

    /// <summary>Evaluates the saturated liquids in the slots, and returns the derivatives of their vapours.</summary>
    public DerivativeSlots EvaluateBothPhases(StateSolver states, int count)
    {
        Volumes = _vapors;
        EvaluateModel(states, count);
        DerivativeSlots vapors = Derivatives;
        Volumes = _liquids;
        EvaluateModel(states, count);
        EvaluateIdealGas(states, count);
        return vapors;
    }

    /// <summary>A state between the saturated phases that <see cref="EvaluateBothPhases"/> has evaluated.</summary>
    public readonly FluidState Wet(StateSolver states, int slot, double pressure, in ScaledDerivatives vapor, double quality) =>
        FluidState.Lever(
            states.Solved(Temperatures[slot], _liquids[slot], pressure, ResidualsOf(slot), IdealGases[slot]),
            states.Solved(Temperatures[slot], _vapors[slot], pressure, Residuals.From(vapor.Jet), IdealGases[slot]),
            quality
        );

    /// <summary>
    /// A slot's saturation point, without its slope. It holds NaN above Tc, and wherever the table has no answer.
    /// </summary>
    public readonly SaturationPoint Saturation(int slot) =>
        new(Temperatures[slot], _pressures[slot], _liquids[slot], _vapors[slot], double.NaN);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Residuals ResidualsOf(int slot) => Residuals.From(Derivatives[slot].Jet);

    /// <summary>Repeats the first state up to a whole number of vectors, and returns that length.</summary>
    private int Fill(int count)
    {
        for (; count % WidestLanes.Count != 0; count++)
        {
            Set(count, 0, Temperatures[0], Volumes[0]);
        }

        return count;
    }
}
