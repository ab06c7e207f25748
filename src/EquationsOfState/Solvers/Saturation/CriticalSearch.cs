namespace EquationsOfState;

/// <summary>A model's stable critical point, and what its search learnt.</summary>
/// <param name="Model">The model.</param>
/// <param name="Point">The hottest point at which a loop closes.</param>
/// <param name="Slack">The relative uncertainty of a point that was found by iteration.</param>
/// <param name="LoopFreeLimit">No isotherm has a loop from Tc up to this temperature.</param>
internal sealed record CriticalSearch(IEquationOfState Model, CriticalPoint Point, double Slack, double LoopFreeLimit)
{
    private readonly Lazy<TrueBranches>? _trueBranches = Model.HasFalseBranches ? new(() => new(Model, Point)) : null;

    /// <summary>Null for a model whose branches all count.</summary>
    public TrueBranches? TrueBranches => _trueBranches?.Value;

    /// <summary>The branches of an isotherm that are phases.</summary>
    public Branches BranchesAt(double temperature) => TrueBranches?.At(temperature) ?? new(new Isotherm(Model, temperature));
}
