namespace EquationsOfState;

/// <summary>
/// The derivatives of a <see cref="DualMixture"/>: one pass through the user's formula for each, or for each pair.
/// </summary>
internal sealed class DualIsotherm(DualMixture model) : MixtureIsotherm, IReducedIsotherm
{
    private readonly int _n = model.Count;
    private readonly double[] _x = new double[model.Count];
    private readonly Jet[] _jets = new Jet[model.Count];
    private readonly Dual<Real>[] _duals = new Dual<Real>[model.Count];
    private IEquationOfState? _fixed;
    private double _volumeScale;

    public override double Temperature { get; set; }

    private Isotherm Isotherm => new(_fixed!, Temperature);

    public override void Select(ReadOnlySpan<double> x)
    {
        x.CopyTo(_x);
        _fixed = model.At(_x);
        _volumeScale = model.HasFalseBranches ? model.MeanCriticalPoint(x).Volume : 1;
    }

    public override double Density(double pressure, Root root)
    {
        if (model.HasFalseBranches)
        {
            OuterBranches outer = model.TrueBranches(this, _x, Temperature);
            return outer.Density(pressure * _volumeScale, root, countsRipples: false) / _volumeScale;
        }

        if (double.IsNaN(_x[0]))
        {
            return double.NaN;
        }

        var branches = new Branches(Isotherm);
        if (root == Root.LeastGibbsEnergy)
        {
            return branches.StableDensity(pressure);
        }

        for (int k = 0; k < branches.Count; k++)
        {
            int branch = root == Root.Lightest ? k : branches.Count - 1 - k;
            if (branches.LowestPressure(branch) <= pressure && pressure <= branches.HighestPressure(branch))
            {
                return branches.DensityAt(branch, pressure);
            }
        }

        return double.NaN;
    }

    public override double Potentials(double density, Span<double> potentials)
    {
        Dual<Real> total = new(1, 1),
            helmholtz = default;
        for (int i = 0; i < _n; i++)
        {
            for (int k = 0; k < _n; k++)
            {
                _duals[k] = new(_x[k], (k == i ? 1 : 0) - _x[k]);
            }

            helmholtz = total * model.ResidualHelmholtz<Dual<Real>>(Temperature, density * total, _duals);
            potentials[i] = helmholtz.Slope.Value;
        }

        return helmholtz.Value;
    }

    public override void LogCoefficients(double pressure, double density, Span<double> coefficients)
    {
        // How far a user's terms cancel is not known. This is about what the bundled fitted equations need.
        const double FittedRounding = 3e-13;
        Rounding = model.HasFalseBranches ? FittedRounding : 0;

        // The mean potential is F + Z − 1, and in a liquid the pressure gives Z more sharply than the model does.
        double z = pressure / density,
            common = Potentials(density, coefficients) + z - 1 - DenseSolver.Dot(_x, coefficients) - Math.Log(z);
        for (int i = 0; i < _n; i++)
        {
            coefficients[i] += common;
        }
    }

    public override void Hessian(double density, Span<double> hessian)
    {
        for (int i = 0; i < _n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                hessian[(i * _n) + j] = hessian[(j * _n) + i] = Varied(Temperature, density, i, j).XY;
            }
        }
    }

    public override double TemperatureSlopes(double density, Span<double> slopes)
    {
        Jet helmholtz = default;
        for (int i = 0; i < _n; i++)
        {
            helmholtz = Varied(new(Temperature, Temperature, 0, 0, 0, 0), density, -1, i);
            slopes[i] = helmholtz.XY;
        }

        return helmholtz.X;
    }

    public override Jet Derivatives(double density) => Isotherm.Derivatives(density);

    public override bool IsCondensed(double density) =>
        model.HasFalseBranches
            ? model.TrueBranches(this, _x, Temperature).IsCondensed(density * _volumeScale)
            : new Branches(Isotherm) is { Count: > 1 } branches && density > branches.End(0);

    public Series Helmholtz(double delta) =>
        _fixed!.ResidualHelmholtz(Temperature, new Series(delta / _volumeScale, delta / _volumeScale, 0, 0));

    /// <summary>F, with X for the first amount, unless that is −1, and Y for the second.</summary>
    private Jet Varied(Jet temperature, double density, int first, int second)
    {
        var total = new Jet(1, first < 0 ? 0 : 1, 1, 0, 0, 0);
        Jet inverse = 1 / total;
        for (int k = 0; k < _n; k++)
        {
            _jets[k] = new Jet(_x[k], k == first ? 1 : 0, k == second ? 1 : 0, 0, 0, 0) * inverse;
        }

        return total * model.ResidualHelmholtz<Jet>(temperature, density * total, _jets);
    }
}
