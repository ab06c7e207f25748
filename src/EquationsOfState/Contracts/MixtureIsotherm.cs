namespace EquationsOfState;

/// <summary>
/// A mixture's derivatives in its amounts at one temperature: scratch space for one thread. F is A_residual/(RT) of one mole in
/// all, and derivatives are at constant volume. <see cref="Select"/> sets the composition of the calls that follow it.
/// </summary>
internal abstract class MixtureIsotherm
{
    public abstract double Temperature { get; set; }

    /// <summary>
    /// The rounding of F at the last <see cref="LogCoefficients"/>, where terms cancel so that it exceeds a few ulps.
    /// </summary>
    public double Rounding { get; protected set; }

    public abstract void Select(ReadOnlySpan<double> x);

    /// <summary>A density at which the pressure over RT, in mol/m³, has the given value and rises with density.</summary>
    /// <returns>NaN if the model has false branches, and neither of the true ones reaches that pressure.</returns>
    public abstract double Density(double pressure, Root root);

    /// <summary>Writes ∂F/∂nᵢ and returns F.</summary>
    public abstract double Potentials(double density, Span<double> potentials);

    /// <summary>
    /// Writes ln φᵢ at a density from <see cref="Density"/>, without the noise that its rounding causes in a stiff liquid.
    /// </summary>
    public abstract void LogCoefficients(double pressure, double density, Span<double> coefficients);

    /// <summary>Writes ∂²F/∂nᵢ∂nⱼ by rows.</summary>
    public abstract void Hessian(double density, Span<double> hessian);

    /// <summary>Writes T ∂²F/∂nᵢ∂T and returns T ∂F/∂T.</summary>
    public abstract double TemperatureSlopes(double density, Span<double> slopes);

    /// <summary>
    /// Lets the branches that count depend on the feed, as they do for a fitted equation just below the feed's critical point. It
    /// holds until it is called again, and may change the selection.
    /// </summary>
    public virtual void Suit(ReadOnlySpan<double> feed) { }

    /// <summary>F with its scaled derivatives in the temperature (X) and the density (Y).</summary>
    public abstract Jet Derivatives(double density);

    /// <summary>Whether this composition's own isotherm has a loop, with the density on its dense side.</summary>
    public abstract bool IsCondensed(double density);
}

/// <summary>Which density to take where an isotherm offers several.</summary>
internal enum Root
{
    LeastGibbsEnergy,
    Densest,
    Lightest,
}
