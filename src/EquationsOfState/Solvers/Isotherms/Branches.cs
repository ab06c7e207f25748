using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>The ranges of density over which an isotherm's pressure rises, lightest first. Loops lie between them.</summary>
internal struct Branches
{
    private const int MostEdges = 16;

    private Edges _edges;
    private int _edgeCount;

    /// <summary>Searches the whole isotherm, assuming nothing about the number of loops.</summary>
    public Branches(Isotherm isotherm)
    {
        Isotherm = isotherm;
        SoftestStiffness = double.PositiveInfinity;
        Add(Isotherm.LeastDensity);
        double top = isotherm.FiniteDensity();
        var last = new IsothermPoint(Isotherm.LeastDensity, default);
        foreach (double fraction in DensityGrid.Fractions)
        {
            IsothermPoint next = isotherm.At(fraction * top);
            if (!next.IsFinite)
            {
                top = next.Density;
                break;
            }

            if (last.Curvature < 0 && next.Curvature >= 0)
            {
                IsothermPoint softest = isotherm.BendBetween(last.Density, next.Density);
                if (softest.Stiffness < SoftestStiffness)
                {
                    (SoftestStiffness, SoftestDensity) = (softest.Stiffness, softest.Density);
                }

                AddSpinodal(last, softest);
                last = softest;
            }

            AddSpinodal(last, next);
            last = next;
        }

        IsOpenEnded = _edgeCount % 2 == 1;
        if (IsOpenEnded)
        {
            Add(top);
        }
    }

    /// <summary>Branches that are known: the start and the end of each in turn.</summary>
    public Branches(Isotherm isotherm, params ReadOnlySpan<double> edges)
    {
        Isotherm = isotherm;
        SoftestStiffness = double.PositiveInfinity;
        foreach (double edge in edges)
        {
            Add(edge);
        }
    }

    public Isotherm Isotherm { get; }

    public readonly int Count => _edgeCount / 2;

    /// <summary>Whether the last branch runs on to the model's least volume.</summary>
    public bool IsOpenEnded { get; }

    /// <summary>
    /// The lowest local minimum of the stiffness, which is zero at a critical point. Infinite if there is none.
    /// </summary>
    public double SoftestStiffness { get; private set; }

    public double SoftestDensity { get; private set; }

    public readonly double Start(int branch) => _edges[2 * branch];

    public readonly double End(int branch) => _edges[(2 * branch) + 1];

    /// <summary>Whether a density lies on one of the branches.</summary>
    public readonly bool Hold(double density)
    {
        for (int branch = 0; branch < Count; branch++)
        {
            if (density <= End(branch) && (branch == 0 || density >= Start(branch)))
            {
                return true;
            }
        }

        return false;
    }

    public readonly double LowestPressure(int branch) => branch == 0 ? 0 : Isotherm.At(Start(branch)).Pressure;

    public readonly double HighestPressure(int branch) =>
        IsOpenEnded && branch == Count - 1 ? double.PositiveInfinity : Isotherm.At(End(branch)).Pressure;

    public readonly double DensityAt(int branch, double pressure, double guess = double.NaN) =>
        Isotherm.DensityAt(pressure, Start(branch), End(branch), branch == 0 && double.IsNaN(guess) ? pressure : guess);

    /// <summary>The density of least Gibbs energy at a pressure over RT, or NaN if no branch reaches that pressure.</summary>
    public readonly double StableDensity(double pressure)
    {
        double best = double.NaN,
            least = double.PositiveInfinity;
        for (int branch = 0; branch < Count; branch++)
        {
            if (pressure >= LowestPressure(branch) && pressure <= HighestPressure(branch))
            {
                IsothermPoint point = Isotherm.At(DensityAt(branch, pressure));
                double potential = point.PotentialAt(pressure);
                (best, least) = potential < least ? (point.Density, potential) : (best, least);
            }
        }

        return best;
    }

    private void AddSpinodal(IsothermPoint a, IsothermPoint b)
    {
        if (a.Stiffness < 0 != b.Stiffness < 0)
        {
            (IsothermPoint stable, IsothermPoint unstable) = a.Stiffness < 0 ? (b, a) : (a, b);
            Add(Isotherm.SpinodalBetween(stable.Density, unstable.Density));
        }
    }

    private void Add(double edge)
    {
        if (_edgeCount == MostEdges)
        {
            throw new ConvergenceException(
                Invariant($"The isotherm at {Isotherm.Temperature} K has more than {(MostEdges / 2) - 1} loops.")
            );
        }

        _edges[_edgeCount++] = edge;
    }

    [InlineArray(MostEdges)]
    private struct Edges
    {
        private double _first;
    }
}
