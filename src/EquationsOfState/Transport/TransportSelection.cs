namespace EquationsOfState;

/// <summary>Chooses the transport methods of a fluid or a mixture. It loads nothing until a property is asked for.</summary>
internal static class TransportSelection
{
    // Molar masses from different tables agree this well.
    private const double SameMolarMass = 1e-3;

    public static ITransportModel ForFluid(Component component, Dome dome) => new FluidTransport(component, dome);

    public static IMixtureTransport ForMixture(MixtureModel model, Component[] components, Dome[] domes) =>
        new MixtureTransport(model, components, domes);

    /// <summary>The best method that applies to a pure fluid.</summary>
    /// <exception cref="InvalidOperationException">The model is a historical one, or a constant is missing.</exception>
    public static ITransportMethod Best(TransportProperty property, Component component, Dome dome)
    {
        RefuseHistorical(component.Model);
        if (BundledCorrelations.Find(property, component, dome) is { } correlation)
        {
            return correlation;
        }

        var scaling = EntropyScaling.OfFluid(component, dome);
        return scaling.HasParameters(property, [1])
            ? scaling.AsMethod(property)
            : new ChungEstimate(component, dome).For(property);
    }

    /// <summary>Whether a model is one of those that are kept for their place in history, and not for their numbers.</summary>
    public static bool IsHistorical(IEquationOfState model) =>
        model is Brennen or VanLaar or RedlichKwong || (model is CubicEquation cubic && cubic.Form == CubicForm.VanDerWaals);

    public static void RefuseHistorical(IEquationOfState model)
    {
        if (IsHistorical(model))
        {
            throw new InvalidOperationException(
                $"The historical model {model} has no transport properties. "
                    + "For viscosity and thermal conductivity, use Model.Reference, PengRobinson or SoaveRedlichKwong."
            );
        }
    }

    /// <summary>The normal mixture of a spin isomer, whose constants stand in where it has none. Null for the rest.</summary>
    public static string? NormalIsomer(string? substance) =>
        substance switch
        {
            "orthohydrogen" => "hydrogen",
            "orthodeuterium" or "paradeuterium" => "deuterium",
            _ => null,
        };

    /// <summary>The bundled substance that a component stands for. Null for a user's own, whatever its name.</summary>
    public static Substance? Bundled(Component component)
    {
        const string Gerg = "GERG ";
        if (component.Model is HelmholtzEquation { BundledName: { } name })
        {
            return Substance.Find(name.StartsWith(Gerg, StringComparison.Ordinal) ? name[Gerg.Length..] : name);
        }

        if (component.Substance is not { } given || !Substance.TryFind(given.Name, out Substance? bundled))
        {
            return null;
        }

        bool isSame =
            bundled.CriticalTemperature == given.CriticalTemperature
            && bundled.CriticalPressure == given.CriticalPressure
            && !(Math.Abs((given.MolarMass / bundled.MolarMass) - 1 ?? 0) > SameMolarMass);
        return isSame ? bundled : null;
    }
}

/// <summary>One property of one pure fluid, by one method.</summary>
internal interface ITransportMethod
{
    PropertySource Source { get; }

    TransportAnswer Evaluate(in FluidState state);
}
