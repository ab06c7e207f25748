namespace EquationsOfState.Compatibility;

/// <summary>The two inputs of PropsSI, in the order of their keys, and the phase that one of them may impose.</summary>
internal readonly record struct Inputs(Key First, double FirstValue, Key Second, double SecondValue, PhaseIndex? Imposed = null)
{
    public (Key, Key) Pair => (First, Second);

    public bool HasQuality => Second is Key.Q or Key.Qmass;

    public static Inputs Parse(string name1, double value1, string name2, double value2)
    {
        (Key first, PhaseIndex? firstPhase) = Read(name1, value1, nameof(name1));
        (Key second, PhaseIndex? secondPhase) = Read(name2, value2, nameof(name2));
        if (first.Molar() == second.Molar() || (first >= Key.Q && second >= Key.Q))
        {
            throw new ArgumentException(
                $"'{name1}' and '{name2}' say the same thing, so they do not fix a state.",
                nameof(name2)
            );
        }

        if (firstPhase is not null && secondPhase is not null)
        {
            throw new ArgumentException($"'{name1}' and '{name2}' both impose a phase; only one may.", nameof(name2));
        }

        PhaseIndex? imposed = firstPhase ?? secondPhase;
        return first < second ? new(first, value1, second, value2, imposed) : new(second, value2, first, value1, imposed);
    }

    public double? ValueOf(Key key)
    {
        if (key == First)
        {
            return FirstValue;
        }

        return key == Second ? SecondValue : null;
    }

    public Inputs ToMolar(Medium medium) =>
        new(First.Molar(), FirstValue / First.Scale(medium), Second.Molar(), SecondValue / Second.Scale(medium), Imposed);

    public override string ToString() => Invariant($"{First} = {FirstValue} and {Second} = {SecondValue}");

    private static (Key Key, PhaseIndex? Phase) Read(string name, double value, string parameter)
    {
        ArgumentNullException.ThrowIfNull(name, parameter);
        int bar = name.IndexOf('|', StringComparison.Ordinal);
        Key key = Keys.Find(bar < 0 ? name : name[..bar], parameter);
        if (!key.IsInput())
        {
            throw new ArgumentException(
                $"'{name}' is not an input. Those are T, P, Q, and D, H, S and U by mass or moles.",
                parameter
            );
        }

        string? range = key.Molar() switch
        {
            _ when !double.IsFinite(value) => "finite",
            Key.T or Key.Dmolar when value <= 0 => "above 0",
            Key.Q or Key.Qmass when value is < 0 or > 1 => "from 0 to 1",
            _ => null,
        };
        return range is null
            ? (key, bar < 0 ? null : PhaseNames.Parse(name[(bar + 1)..], parameter))
            : throw new ArgumentException(Invariant($"'{name}' is {value}; it must be {range}."), parameter);
    }
}
