namespace EquationsOfState;

/// <summary>One substance in entropy scaling. Its constants are read, or estimated, when they are first needed.</summary>
internal sealed class ScaledComponent
{
    // A substance with no constants takes this one's F, stretched along s. It is smooth, and fitted over a wide range.
    private const string Template = "propane";

    // The template's s in the liquid at 0.7 Tc, and at the end of that range.
    private const double TemplateLiquid = 3.4,
        TemplateLimit = 9;

    // The s at which a gas ends, for a substance whose liquid cannot be estimated.
    private const double GasLimit = 0.5;

    // The hydrogens are solid at this s. It ends those of their rows that give no limit.
    private const double LightGasLimit = 3.5;

    private readonly Component _component;
    private readonly Dome _dome;
    private readonly string? _bundled;
    private readonly ScalingRow?[] _rows = new ScalingRow?[2];

    /// <param name="component">On its plain equation.</param>
    /// <param name="dome">That equation's.</param>
    /// <param name="share">Its mole fraction in the component that it is part of.</param>
    /// <param name="index">That component's place in the mixture.</param>
    private ScaledComponent(Component component, Dome dome, double share, int index)
    {
        _component = component;
        _dome = dome;
        _bundled = BundledName(component);
        Share = share;
        Index = index;
        Family = component.Model is CubicEquation cubic ? PlainCubic.Family(cubic) : Model.Reference;
    }

    public double Share { get; }

    public int Index { get; }

    public Model Family { get; }

    /// <summary>In kg/mol.</summary>
    public double MolarMass => field > 0 ? field : field = CorrespondingConstants.MolarMass(_component);

    /// <summary>In K.</summary>
    public double CriticalTemperature => _dome.CriticalPoint.Temperature;

    /// <summary>The substances that a component is made of: itself, unless it is air.</summary>
    public static ScaledComponent[] PartsOf(Component component, Dome dome, int index)
    {
        var whole = new ScaledComponent(component, dome, 1, index);
        ScaledComponent Gas(string name, double share)
        {
            Substance gas = Substance.Find(name);
            IEquationOfState model = Calibration.Create(whole.Family, gas);
            return new(new(model, gas), Dome.Of(model), share, index);
        }

        return whole._bundled == "air" ? [Gas("nitrogen", 0.7812), Gas("argon", 0.0092), Gas("oxygen", 0.2096)] : [whole];
    }

    /// <summary>Whether the bundled tables have a row.</summary>
    public bool HasParameters(TransportProperty property) =>
        _rows[(int)property] is { } row ? row.Source.Method == PropertyMethod.EntropyScaling : Read(property) is not null;

    public ScalingRow Row(TransportProperty property) => _rows[(int)property] ?? Read(property) ?? Estimate(property);

    /// <summary>Null unless the model is one that the tables have rows for.</summary>
    private static string? BundledName(Component component) =>
        (component.Model, TransportSelection.Bundled(component)) switch
        {
            (HelmholtzEquation { BundledName: not null }, { } bundled) => bundled.Name,
            (CubicEquation cubic, { } bundled) when PlainCubic.Describes(cubic, bundled) => bundled.Name,
            _ => null,
        };

    private ScalingRow? Read(TransportProperty property)
    {
        if (_bundled is null)
        {
            return null;
        }

        ScalingRow? row = BundledScaling.Find(property, _bundled, Family, _dome.CriticalPoint) ?? Borrow(property, _bundled);
        if (row is { GreatestEntropy: double.PositiveInfinity } && MolarMass < EntropyScaling.LightGas)
        {
            row = row with { GreatestEntropy = LightGasLimit };
        }

        return row is null ? null : _rows[(int)property] = row;
    }

    /// <summary>A spin isomer has a heat capacity of its own, which by Eucken's rule changes the gas's conductivity.</summary>
    private ScalingRow? Borrow(TransportProperty property, string isomer)
    {
        const double EuckenFactor = 1.32;
        if (TransportSelection.NormalIsomer(isomer) is not { } normal)
        {
            return null;
        }

        ScalingRow row = BundledScaling.Find(property, normal, Family, _dome.CriticalPoint)!;
        row = row with { Source = new(PropertyMethod.EntropyScaling, $"{row.Source.Paper}, for normal {normal}") };
        if (property == TransportProperty.Viscosity)
        {
            return row;
        }

        Func<double, double> conductivity = row.Dilute,
            viscosity = Row(TransportProperty.Viscosity).Dilute;
        IIdealGas own = Substance.Find(isomer).IdealGasHeatCapacity!,
            other = Substance.Find(normal).IdealGasHeatCapacity!;
        double Excess(double t) => (own.At(t).HeatCapacity - other.At(t).HeatCapacity) / MolarMass;
        return row with { Dilute = t => conductivity(t) + (EuckenFactor * viscosity(t) * Excess(t)) };
    }

    /// <summary>Constants that meet Chung's estimate in the dilute gas, and in the saturated liquid at 0.7 Tc.</summary>
    private ScalingRow Estimate(TransportProperty property)
    {
        var chung = new ChungEstimate(_component, _dome);
        SaturationPoint liquid = CorrespondingConstants.PitzerPoint(_dome);
        double temperature = liquid.Temperature,
            volume = liquid.LiquidMolarVolume;
        double s = EntropyScaling.ReducedEntropy(new ResidualModel(_component.Model).At(temperature, 1 / volume, [1]));
        double excess = chung.Unchecked(property, temperature, volume) - chung.Dilute(property, temperature),
            reduced = excess / EntropyScaling.Scale(property, temperature, volume, s, MolarMass);

        CriticalPoint critical = _dome.CriticalPoint;
        ScalingRow template = BundledScaling.Find(property, Template, Family, critical)!;
        double f = property == TransportProperty.Viscosity ? Math.Log(1 + reduced) : reduced;
        var miss = new Miss(property, template.Coefficients, f);
        bool hasLiquid = chung.WhyGasOnly() is null && miss.At(1).Value < 0 && miss.At(TemplateLimit).Value > 0;
        double xi = s / (hasLiquid ? Roots.Solve(ref miss, 1, TemplateLimit) : TemplateLiquid);
        return _rows[(int)property] = new(
            t => chung.Dilute(property, t),
            template.Coefficients.Stretched(property, xi),
            hasLiquid ? xi * TemplateLimit : GasLimit,
            template.Enhancement is { } shape ? shape with { ReferenceTemperature = 1.5 * critical.Temperature } : null,
            ChungEstimate.Source,
            $"{_component}"
        );
    }

    private readonly struct Miss(TransportProperty property, ScalingPowers coefficients, double target) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            (coefficients.Dot(ScalingPowers.Of(property, x)) - target, double.NaN);
    }
}
