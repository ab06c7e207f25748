namespace EquationsOfState;

public readonly partial struct HumidAir
{
    /// <summary>In Pa s, by Wilke's rule from the correlations of air and of steam.</summary>
    public double DynamicViscosity => Mixed(static state => state.DynamicViscosity);

    /// <summary>In m²/s.</summary>
    public double KinematicViscosity => DynamicViscosity / MassDensity;

    /// <summary>In W/(m K), by Wassiljewa's rule from the correlations of air and of steam.</summary>
    public double ThermalConductivity => Mixed(static state => state.ThermalConductivity);

    /// <summary>In m²/s.</summary>
    public double ThermalDiffusivity => ThermalConductivity / (MassDensity * SpecificIsobaricHeatCapacity);

    /// <summary>The kinematic viscosity over the thermal diffusivity.</summary>
    public double PrandtlNumber => DynamicViscosity * SpecificIsobaricHeatCapacity / ThermalConductivity;

    /// <summary>Air is taken at the whole pressure, and steam at its partial pressure.</summary>
    private double Mixed(Func<FluidState, double> property)
    {
        FluidState air = PureGases.Air.AtTemperaturePressure(Temperature, Pressure);

        // Steam's correlations end at the triple point. Below it the little that there is goes on in proportion to T.
        double temperature = Math.Max(Temperature, CondensedWater.TripleTemperature),
            scale = Temperature / temperature;

        // Saturated air holds more water than pure steam can, and dry air's steam needs some pressure.
        const double Dilute = 1e-3;
        double most = PureGases.Water.SaturationAtTemperature(temperature).Pressure,
            pressure = Math.Clamp(WaterPartialPressure, Dilute, most);
        FluidState steam = PureGases.Water.MetastableAtTemperaturePressure(temperature, pressure, Phase.Vapor);
        var rule = new WilkeRule(WaterMoleFraction, air.DynamicViscosity, scale * steam.DynamicViscosity);
        return rule.Mix(property(air), scale * property(steam));
    }

    /// <summary>A class of its own, so that the fluids are made only when a transport property is asked for.</summary>
    private static class PureGases
    {
        public static readonly Fluid Air = new(Model.Reference, "air"),
            Water = new(Model.Reference, "water");
    }
}
