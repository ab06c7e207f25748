using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// Viscosity and conductivity from s = −s_residual/R, for a mixture or for a pure fluid as a mixture of one.
/// V. Martinek and others, doi:10.1021/acs.jced.4c00451; Z. Li and others, doi:10.1021/acs.iecr.4c02946.
/// </summary>
internal sealed class EntropyScaling
{
    public const string NoValue = "entropy scaling gives no positive value there";

    /// <summary>In kg/mol. Only helium and the hydrogens are lighter.</summary>
    public const double LightGas = 0.005;

    private const double Avogadro = R / Crossover.Boltzmann;

    // Components that are beyond their own limit of s are borne up to this mole fraction in all.
    private const double ToleratedFraction = 0.1;

    // A light gas's F runs wild in another substance's liquid. It may move a property's logarithm by this much.
    private const double ToleratedLightShift = 0.1;

    // In Pa s. No constants were fitted to a thicker liquid, and beyond it their exponential runs away.
    private const double ThickestLiquid = 1;

    // The enhancement's factor R_D, and the ρ/ρc and T/Tc beyond which it is left out.
    private const double CrossoverFactor = 1.02,
        DensestEnhanced = 2,
        HottestEnhanced = 1.4;

    private readonly ResidualModel _given,
        _plain;
    private readonly ScaledComponent[] _parts;

    private EntropyScaling(ResidualModel given, ResidualModel? plain, Component[] components, Dome[] domes)
    {
        _given = given;
        _plain = plain ?? given;
        List<ScaledComponent> parts = [];
        for (int i = 0; i < components.Length; i++)
        {
            Dome dome = components[i].Model == domes[i].Model ? domes[i] : Dome.Of(components[i].Model);
            parts.AddRange(ScaledComponent.PartsOf(components[i], dome, i));
        }

        _parts = [.. parts];
    }

    public static EntropyScaling OfFluid(Component component, Dome dome)
    {
        Component plain = PlainCubic.Of(component);
        return new(new(component.Model), plain.Model == component.Model ? null : new(plain.Model), [plain], [dome]);
    }

    /// <exception cref="InvalidOperationException">The model is a historical one.</exception>
    public static EntropyScaling OfMixture(MixtureModel model, Component[] components, Dome[] domes)
    {
        Array.ForEach(components, component => TransportSelection.RefuseHistorical(component.Model));
        if (model is not OneFluidModel cubic)
        {
            return new(new(model), null, components, domes);
        }

        Component[] plain = Array.ConvertAll(components, PlainCubic.Of);
        bool isAltered = plain.Where((part, i) => part.Model != components[i].Model).Any();
        return new(new(model), isAltered ? new(PlainCubic.Mix(cubic, plain)) : null, plain, domes);
    }

    public static double ReducedEntropy(in Residuals residuals) => residuals.Helmholtz - residuals.Energy;

    /// <summary>Rosenfeld's scale of a property, from the molecules' spacing and thermal speed, over s^⅔.</summary>
    public static double Scale(TransportProperty property, double temperature, double volume, double s, double molarMass)
    {
        double perLength = Math.Cbrt(Avogadro / (volume * s)),
            speed = Math.Sqrt(R * temperature / molarMass),
            carried = property == TransportProperty.Viscosity ? molarMass / Avogadro : Crossover.Boltzmann;
        return perLength * perLength * speed * carried;
    }

    /// <summary>Whether the bundled tables have a row for every component that is present.</summary>
    public bool HasParameters(TransportProperty property, ReadOnlySpan<double> x)
    {
        foreach (ScaledComponent part in _parts)
        {
            if (x[part.Index] > 0 && !part.HasParameters(property))
            {
                return false;
            }
        }

        return true;
    }

    public PropertySource Source(TransportProperty property, ReadOnlySpan<double> x)
    {
        if (!HasParameters(property, x))
        {
            return ChungEstimate.Source;
        }

        return _parts is [var only] ? only.Row(property).Source : BundledScaling.Source(property, _parts[0].Family);
    }

    /// <summary>For a pure fluid.</summary>
    public ITransportMethod AsMethod(TransportProperty property) => new Method(this, property);

    public TransportAnswer Evaluate(TransportProperty property, in FluidState state, ReadOnlySpan<double> x)
    {
        FluidState plain = OnPlainModel(state, x);
        if (Refusal(property, ReducedEntropy(plain.Residuals), x) is { } reason)
        {
            return TransportAnswer.Refused(reason);
        }

        double value = Value(property, plain, x);
        return property == TransportProperty.Viscosity && value > ThickestLiquid
            ? TransportAnswer.Refused("entropy scaling runs away above 1 Pa s")
            : TransportAnswer.IfPositive(value, NoValue);
    }

    /// <summary>The value, even beyond the limit of s.</summary>
    public double Unchecked(TransportProperty property, in FluidState state, ReadOnlySpan<double> x) =>
        Value(property, OnPlainModel(state, x), x);

    /// <summary>The start keeps the free volume, which undoes a volume shift exactly.</summary>
    private FluidState OnPlainModel(in FluidState state, ReadOnlySpan<double> x)
    {
        if (_plain == _given)
        {
            return state;
        }

        double freeVolume = state.MolarVolume - _given.MinimumVolume(x);
        return _plain.Equivalent(state, freeVolume + _plain.MinimumVolume(x), x);
    }

    private string? Refusal(TransportProperty property, double s, ReadOnlySpan<double> x)
    {
        double beyond = 0,
            light = 0;
        foreach (ScaledComponent part in _parts)
        {
            double fraction = part.Share * x[part.Index];
            if (fraction > 0)
            {
                ScalingRow row = part.Row(property);
                beyond += s > row.GreatestEntropy ? fraction : 0;
                light += part.MolarMass < LightGas ? fraction : 0;
                if (beyond > ToleratedFraction + 1e-12)
                {
                    return row.BeyondLimit;
                }
            }
        }

        bool isSpoilt = light is > 0 and < 0.5 && s > 1 && Math.Abs(LightShift(property, s, x, light)) > ToleratedLightShift;
        return isSpoilt ? "entropy scaling fails for this much hydrogen or helium dissolved in a dense fluid" : null;
    }

    /// <summary>How far the light gases move the property's logarithm from where the other components alone put it.</summary>
    private double LightShift(TransportProperty property, double s, ReadOnlySpan<double> x, double light)
    {
        double all = Exponent(property, s, x, leastMolarMass: 0),
            others = Exponent(property, s, x, LightGas) / (1 - light);
        return property == TransportProperty.Viscosity ? all - others : (all / others) - 1;
    }

    /// <summary>F = Σ xᵢ Fᵢ(s), over the components from a molar mass up.</summary>
    private double Exponent(TransportProperty property, double s, ReadOnlySpan<double> x, double leastMolarMass)
    {
        var powers = ScalingPowers.Of(property, s);
        double sum = 0;
        foreach (ScaledComponent part in _parts)
        {
            if (x[part.Index] > 0 && part.MolarMass >= leastMolarMass)
            {
                sum += part.Share * x[part.Index] * part.Row(property).Coefficients.Dot(powers);
            }
        }

        return sum;
    }

    private double Value(TransportProperty property, in FluidState state, ReadOnlySpan<double> x)
    {
        double value = Dilute(property, state.Temperature, x),
            s = ReducedEntropy(state.Residuals);
        if (s > 0)
        {
            double f = Exponent(property, s, x, leastMolarMass: 0),
                scale = Scale(property, state.Temperature, state.MolarVolume, s, MolarMass(property, x));
            value += scale * (property == TransportProperty.Viscosity ? Math.Exp(f) - 1 : f);
        }

        return property == TransportProperty.Viscosity ? value : value + Enhancement(state, x);
    }

    /// <summary>The mean by moles for the viscosity. For the conductivity it is the square of the mean root, by mass.</summary>
    private double MolarMass(TransportProperty property, ReadOnlySpan<double> x)
    {
        double mean = 0,
            weightedRoot = 0;
        foreach (ScaledComponent part in _parts)
        {
            if (x[part.Index] > 0)
            {
                double mass = part.Share * x[part.Index] * part.MolarMass;
                mean += mass;
                weightedRoot += mass * Math.Sqrt(part.MolarMass);
            }
        }

        return property == TransportProperty.Viscosity ? mean : weightedRoot * weightedRoot / (mean * mean);
    }

    /// <summary>Wilke's rule. The conductivity mixes with the viscosity's weights.</summary>
    [SkipLocalsInit]
    private double Dilute(TransportProperty property, double temperature, ReadOnlySpan<double> x)
    {
        if (_parts is [var only])
        {
            return only.Row(property).Dilute(temperature);
        }

        Span<Gas> gases = stackalloc Gas[_parts.Length];
        int count = 0;
        foreach (ScaledComponent part in _parts)
        {
            if (x[part.Index] > 0)
            {
                double viscosity = part.Row(TransportProperty.Viscosity).Dilute(temperature),
                    own = property == TransportProperty.Viscosity ? viscosity : part.Row(property).Dilute(temperature),
                    inverseDiameter = Math.Sqrt(viscosity / Math.Sqrt(part.MolarMass));
                gases[count++] = new(part.Share * x[part.Index], part.MolarMass, inverseDiameter, own);
            }
        }

        double sum = 0;
        foreach (Gas gas in gases[..count])
        {
            double crowding = 0;
            foreach (Gas other in gases[..count])
            {
                double contact = 1 + (gas.InverseDiameter / other.InverseDiameter),
                    massShare = other.MolarMass / (gas.MolarMass + other.MolarMass);
                crowding += other.Fraction * contact * contact * Math.Sqrt(massShare / 8);
            }

            sum += gas.Fraction * gas.Value / crowding;
        }

        return sum;
    }

    private double Enhancement(in FluidState state, ReadOnlySpan<double> x)
    {
        var mean = default(MeanCrossover);
        foreach (ScaledComponent part in _parts)
        {
            if (x[part.Index] > 0 && part.Row(TransportProperty.Conductivity).Enhancement is { } own)
            {
                mean.Add(part.Share * x[part.Index], own, part.CriticalTemperature);
            }
        }

        if (mean.IsEmpty || state.Temperature > HottestEnhanced * mean.CriticalTemperature)
        {
            return 0;
        }

        Crossover crossover = mean.Crossover;
        if (state.MolarDensity >= DensestEnhanced * crossover.CriticalDensity)
        {
            return 0;
        }

        double referenceStiffness = _plain.At(crossover.ReferenceTemperature, state.MolarDensity, x).Stiffness,
            product = crossover.TimesViscosity(state, referenceStiffness);
        if (product == 0)
        {
            return 0;
        }

        double viscosity = Value(TransportProperty.Viscosity, state, x);
        return viscosity > 0 ? CrossoverFactor * product / viscosity : double.NaN;
    }

    /// <summary>A component of the dilute gas. Its inverse collision diameter is √η₀/M^¼, less a common factor.</summary>
    private readonly record struct Gas(double Fraction, double MolarMass, double InverseDiameter, double Value);

    private sealed class Method(EntropyScaling scaling, TransportProperty property) : ITransportMethod
    {
        public PropertySource Source { get; } = scaling.Source(property, [1]);

        public TransportAnswer Evaluate(in FluidState state) => scaling.Evaluate(property, state, [1]);
    }
}
