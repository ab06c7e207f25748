namespace EquationsOfState;

/// <summary>A model at one temperature. Pressures here are over RT, in mol/m³, and chemical potentials are over RT.</summary>
internal readonly struct Isotherm(IEquationOfState model, double temperature)
{
    /// <summary>The lowest density that the solvers look at, in mol/m³.</summary>
    public const double LeastDensity = 1e-300;

    // Stands in for the limit of a model that has none. No matter is this dense.
    private const double UnlimitedDensity = 1e7;

    // Below this a gas is ideal to every digit, but a model written in v = 1/ρ overflows.
    private const double IdealDensity = 1e-60;

    private readonly IOwnDerivatives? _own = model as IOwnDerivatives;

    public IEquationOfState Model => model;

    public double Temperature => temperature;

    /// <summary>RT, by which a pressure here becomes one in Pa.</summary>
    public double RT => model.GasConstant * temperature;

    public double GreatestDensity =>
        Math.Min(1 / model.MinimumVolume, model.MinimumVolume > 0 ? double.MaxValue : UnlimitedDensity);

    /// <summary>The density up to which the model gives numbers, which is lower if it understates its least volume.</summary>
    public double FiniteDensity()
    {
        const double Almost = 1 - 1e-6;
        double top = GreatestDensity;
        var finite = new Finiteness(this);
        return At(Almost * top).IsFinite ? top : Roots.Solve(ref finite, 1e-12 * top, Almost * top);
    }

    public IsothermPoint At(double density)
    {
        if (_own is not null)
        {
            return new(density, _own.Derivatives(temperature, density).Series);
        }

        Series a = model.ResidualHelmholtz(temperature, new Series(density, density, 0, 0));
        return new(density, density < IdealDensity && !double.IsFinite(a.C0 + a.C3) ? default : a);
    }

    /// <summary>αʳ and its derivatives, scaled: X is T ∂/∂T, Y is ρ ∂/∂ρ, XX is T² ∂²/∂T², and so on.</summary>
    public Jet Derivatives(double density)
    {
        if (_own is not null)
        {
            return _own.Derivatives(temperature, density).Jet;
        }

        Jet a = model.ResidualHelmholtz(new Jet(temperature, temperature, 0, 0, 0, 0), new Jet(density, 0, density, 0, 0, 0));
        return density < IdealDensity && !double.IsFinite(a.F + a.YY) ? default : a;
    }

    /// <summary>
    /// The same with the third derivative in the density, which takes a second pass unless the model offers it.
    /// </summary>
    public ScaledDerivatives AllDerivatives(double density)
    {
        if (_own is not null)
        {
            return _own.Derivatives(temperature, density);
        }

        Jet a = Derivatives(density);
        return new(a.F, a.X, a.Y, a.XX, a.XY, a.YY, At(density).Curvature - (2 * a.Y) - (4 * a.YY));
    }

    /// <summary>The density with the given pressure, between two densities over which the pressure rises through it.</summary>
    public double DensityAt(double pressure, double low, double high, double guess)
    {
        var excess = new PressureExcess(this, pressure);
        return Roots.Solve(ref excess, low, high, guess);
    }

    /// <summary>
    /// The density at which the stiffness is zero, between one where it is positive and one where it is negative.
    /// </summary>
    public double SpinodalBetween(double stable, double unstable)
    {
        var stiffness = new Derivative(this, Second: false);
        return Roots.Solve(ref stiffness, unstable, stable);
    }

    /// <summary>
    /// The least stiff point between two densities, in either order, towards which the stiffness falls from both.
    /// </summary>
    public IsothermPoint BendBetween(double first, double second)
    {
        var curvature = new Derivative(this, Second: true);
        return At(Roots.Solve(ref curvature, Math.Min(first, second), Math.Max(first, second)));
    }

    private readonly record struct Derivative(Isotherm Isotherm, bool Second) : IRootFunction
    {
        public (double Value, double Slope) At(double x)
        {
            IsothermPoint point = Isotherm.At(x);
            return Second ? (point.Curvature, double.NaN) : (point.Stiffness, point.Curvature / x);
        }
    }

    private readonly struct Finiteness(Isotherm isotherm) : IRootFunction
    {
        public (double Value, double Slope) At(double x) => (isotherm.At(x).IsFinite ? -1 : 1, double.NaN);
    }

    private readonly struct PressureExcess(Isotherm isotherm, double pressure) : IRootFunction
    {
        public (double Value, double Slope) At(double x)
        {
            // A model stops giving numbers only beyond its pole, where the pressure is too high.
            IsothermPoint point = isotherm.At(x);
            return double.IsNaN(point.Pressure + point.Helmholtz)
                ? (double.PositiveInfinity, double.NaN)
                : (point.Pressure - pressure, point.Stiffness);
        }
    }
}

/// <summary>One density of an <see cref="Isotherm"/>.</summary>
internal readonly struct IsothermPoint(double density, Series helmholtz)
{
    public double Density => density;

    public double Helmholtz => helmholtz.C0;

    /// <summary>p/(RT).</summary>
    public double Pressure => density * (1 + helmholtz.C1);

    public double ResidualPotential => helmholtz.C0 + helmholtz.C1;

    /// <summary>(∂p/∂ρ)/(RT), which is negative where the fluid is unstable.</summary>
    public double Stiffness => 1 + (2 * (helmholtz.C1 + helmholtz.C2));

    /// <summary>The derivative of <see cref="Stiffness"/> in ln ρ.</summary>
    public double Curvature => (2 * helmholtz.C1) + (8 * helmholtz.C2) + (6 * helmholtz.C3);

    public bool IsFinite => double.IsFinite(helmholtz.C0 + Curvature);

    /// <summary>
    /// μ/(RT), less a function of temperature, if this density is a root for the pressure. The form is stationary in the
    /// density, so the rounding of a stiff liquid's root does not show.
    /// </summary>
    public double PotentialAt(double pressure) => Math.Log(density) + helmholtz.C0 + (pressure / density);
}
