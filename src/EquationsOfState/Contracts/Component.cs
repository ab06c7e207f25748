namespace EquationsOfState;

/// <summary>A pure fluid's model, with the substance that it stands for, if that is known.</summary>
internal readonly record struct Component(IEquationOfState Model, Substance? Substance)
{
    /// <summary>What to call it at a place in a mixture.</summary>
    public string NameAt(int place) => Substance?.Name ?? Invariant($"component {place}");

    public override string ToString() => Substance is null ? $"{Model}" : $"{Substance} ({Model})";
}
