namespace EquationsOfState;

/// <summary>
/// The compositions through which trials have passed on their way to a phase that is already there. Substitution depends on the
/// composition and the root alone, so a later trial that steps on such a trail would only follow it.
/// </summary>
internal sealed class TrialTrails(int components)
{
    // The most that any (x − y)²/(x + y) may be. That is 0.007 in a fraction of 0.2, and far less in a nearly pure phase, whose
    // minimum can be narrow.
    private const double Width = 1.2e-4;

    private const int Capacity = 48;

    private readonly double[] _points = new double[Capacity * components];
    private readonly Root[] _roots = new Root[Capacity];

    // The points of finished trails come first, and then those of the present trial.
    private int _kept,
        _count;

    public void Clear() => _kept = _count = 0;

    /// <summary>Notes a point of the present trial.</summary>
    public void Add(double[] x, Root root)
    {
        if (_count < Capacity)
        {
            x.AsSpan().CopyTo(_points.AsSpan(_count * components));
            _roots[_count++] = root;
        }
    }

    /// <summary>Makes a trail of the present trial's points.</summary>
    public void Keep() => _kept = _count;

    /// <summary>Forgets the points that were not kept.</summary>
    public void Discard() => _count = _kept;

    public bool Include(double[] x, Root root)
    {
        for (int k = 0; k < _kept; k++)
        {
            if (_roots[k] == root && IsNear(x, _points.AsSpan(k * x.Length, x.Length)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsNear(double[] x, ReadOnlySpan<double> y)
    {
        for (int i = 0; i < y.Length; i++)
        {
            if (!((x[i] - y[i]) * (x[i] - y[i]) <= Width * (x[i] + y[i])))
            {
                return false;
            }
        }

        return true;
    }
}
