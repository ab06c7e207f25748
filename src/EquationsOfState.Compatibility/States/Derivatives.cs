namespace EquationsOfState.Compatibility;

/// <summary>
/// Derivative strings, from each quantity's slopes in the temperature and the molar density. The library gives the slopes of the
/// state's variables exactly. Those of a heat capacity, the speed of sound or a first derivative are central differences.
/// </summary>
internal static class Derivatives
{
    // Relative. Truncation is then negligible outside the last 0.01 % from the critical point, and rounding is near 1e-9.
    private const double Step = 1e-5;

    private static readonly Output Stiffness = new Output.Partial(new Output.Property(Key.P), Key.Dmolar, Key.T),
        SoundSquared = new Output.Partial(new Output.Property(Key.P), Key.Dmolar, Key.Smolar);

    public static double Partial(EquationMedium medium, Output.Partial partial, in Point point) =>
        Ratio(Slopes(medium, partial.Of, point), Slopes(medium, partial.By, point), Slopes(medium, partial.Held, point));

    /// <summary>(∂f/∂x) at constant y, from the slopes of all three in any two variables.</summary>
    public static double Ratio((double A, double B) of, (double A, double B) by, (double A, double B) held)
    {
        const double Rounding = 1e-14;
        double denominator = (by.A * held.B) - (by.B * held.A);
        return Math.Abs(denominator) > Rounding * Math.Abs(by.A * held.B)
            ? ((of.A * held.B) - (of.B * held.A)) / denominator
            : throw new NoSolutionException(
                "The derivative does not exist: here, what it holds constant also holds what it varies."
            );
    }

    public static double AlongSaturation(EquationMedium medium, Output.AlongSaturation derivative, Point point)
    {
        if (!point.IsSaturated)
        {
            throw new NoSolutionException("Only a saturated state has a derivative along saturation. Give Q as one input.");
        }

        double Rate(Key key)
        {
            if (point.Mixture is not null || medium is not PureMedium pure)
            {
                return Difference(
                    t => StateProperties.Read(medium, key, medium.Solve(new(Key.T, t, Key.Qmass, point.MassQuality))),
                    point.Temperature
                );
            }

            double slope = pure.Fluid.SaturationAtTemperature(point.Temperature).ClapeyronSlope;
            if (key is Key.T or Key.P)
            {
                return key == Key.T ? 1 : slope;
            }

            (double byTemperature, double byDensity) = Slopes(medium, key, point);
            FluidState phase = point.OnePhase;
            return byTemperature
                + (byDensity * phase.MolarDensity * ((phase.IsothermalCompressibility * slope) - phase.IsobaricExpansivity));
        }

        return Rate(derivative.Of) / Rate(derivative.By);
    }

    /// <summary>Γ = 1 + (ρ/c)(∂c/∂ρ)ₛ.</summary>
    public static double Fundamental(EquationMedium medium, in Point point) =>
        1
        + (
            Partial(medium, new(SoundSquared, Key.Dmolar, Key.Smolar), point)
            / (2 * point.Volume * medium.Read(SoundSquared, point))
        );

    /// <summary>Venkatarathnam and Oellrich's parameter, which is above 1 in a liquid.</summary>
    public static double PhaseIdentification(EquationMedium medium, in Point point)
    {
        (double ByTemperature, double ByDensity) first = Slopes(medium, Key.P, point),
            second = Slopes(medium, Stiffness, point);
        return 2 - (((second.ByTemperature / first.ByTemperature) - (second.ByDensity / first.ByDensity)) / point.Volume);
    }

    /// <summary>The five-point central difference at a positive x.</summary>
    public static double Difference(Func<double, double> function, double x)
    {
        double h = Step * x;
        return ((8 * (function(x + h) - function(x - h))) - (function(x + (2 * h)) - function(x - (2 * h)))) / (12 * h);
    }

    private static (double ByTemperature, double ByDensity) Slopes(EquationMedium medium, Output output, in Point point) =>
        output is Output.Property property ? Slopes(medium, property.Key, point) : Differences(medium, output, point);

    private static (double ByTemperature, double ByDensity) Slopes(EquationMedium medium, Key key, in Point point)
    {
        FluidState state = point.Bulk;
        (double, double) Exact(StateVariable variable) =>
            (
                state.PartialDerivative(variable, StateVariable.Temperature, StateVariable.MolarDensity),
                state.PartialDerivative(variable, StateVariable.MolarDensity, StateVariable.Temperature)
            );

        double volume = point.Volume;
        (double byTemperature, double byDensity) = Exact(StateVariable.Pressure);
        (double ByTemperature, double ByDensity) molar = key.Molar() switch
        {
            Key.T => (1, 0),
            Key.Dmolar => (0, 1),
            Key.P => (byTemperature, byDensity),
            Key.Hmolar => Exact(StateVariable.MolarEnthalpy),
            Key.Smolar => Exact(StateVariable.MolarEntropy),
            Key.Umolar => Exact(StateVariable.MolarInternalEnergy),
            Key.Gmolar => ((volume * byTemperature) - point.Entropy, volume * byDensity),
            Key.Helmholtzmolar => (-point.Entropy, point.Pressure * volume * volume),
            Key.Tau => (-StateProperties.Read(medium, key, point) / point.Temperature, 0),
            Key.Delta => (0, StateProperties.Read(medium, key, point) * volume),
            Key.Cpmolar or Key.Cvmolar or Key.speed_of_sound or Key.Z => Differences(
                medium,
                new Output.Property(key.Molar()),
                point
            ),
            _ => throw new ArgumentException($"A derivative with '{key}' is not offered."),
        };
        return (key.Scale(medium) * molar.ByTemperature, key.Scale(medium) * molar.ByDensity);
    }

    private static (double ByTemperature, double ByDensity) Differences(EquationMedium medium, Output output, Point point) =>
        (
            Difference(t => medium.Read(output, medium.Beside(point, t - point.Temperature, 0)), point.Temperature),
            Difference(density => medium.Read(output, medium.Beside(point, 0, density - point[Key.Dmolar])), point[Key.Dmolar])
        );
}
