namespace EquationsOfState;

/// <summary>
/// What one step of an iteration found. The searches go step by step so that a batch can evaluate many at once.
/// </summary>
internal enum Progress
{
    Going,
    Converged,
    Failed,
}
