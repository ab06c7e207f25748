namespace EquationsOfState.Compatibility;

/// <summary>CoolProp's high-level calls, with its argument order, keys, fluid names and SI units. All are thread-safe.</summary>
/// <remarks>
/// No call returns infinity for a failure. A key, fluid or pair that is unknown or not offered throws
/// <see cref="ArgumentException"/> and names it, and a state that does not exist throws <see cref="NoSolutionException"/>.
/// </remarks>
public static class Props
{
    /// <summary>One property of the state that two others fix.</summary>
    /// <param name="output">A key such as "D", "Hmolar" or "viscosity", or a derivative such as "d(Hmass)/d(T)|P".</param>
    /// <param name="name1">The first input's key. It may impose a phase, as "T|liquid" does.</param>
    /// <param name="value1">Its value, in SI units.</param>
    /// <param name="name2">The second input's key.</param>
    /// <param name="value2">Its value, in SI units.</param>
    /// <param name="fluid">Such as "Water", "PR::Propane", "INCOMP::MEG-30%", "R454B.mix" or "R32[0.6]&amp;R125[0.4]".</param>
    public static double PropsSI(string output, string name1, double value1, string name2, double value2, string fluid) =>
        Evaluate(output, name1, value1, name2, value2, Media.Find(fluid));

    /// <summary>
    /// The same for a fluid of your own, such as one from a <see cref="FluidFile"/> or on another reference state.
    /// </summary>
    public static double PropsSI(string output, string name1, double value1, string name2, double value2, Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return Evaluate(output, name1, value1, name2, value2, new PureMedium(fluid, default));
    }

    /// <summary>A constant of a fluid, such as "Tcrit" or "molar_mass". The two arguments may come in either order.</summary>
    /// <param name="fluid">As for PropsSI.</param>
    /// <param name="output">A key that needs no state.</param>
    public static double Props1SI(string fluid, string output)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(output);
        if (Keys.IsKnown(fluid) && !Keys.IsKnown(output))
        {
            (fluid, output) = (output, fluid);
        }

        Key key = Keys.Find(output, nameof(output));
        return key.IsConstant()
            ? Media.Find(fluid).Constant(key)
            : throw new ArgumentException($"'{output}' depends on the state. Ask PropsSI for it.", nameof(output));
    }

    /// <summary>
    /// The phase of a state: "liquid", "gas", "twophase", "supercritical", "supercritical_gas", "supercritical_liquid" or
    /// "critical_point". The arguments are those of PropsSI.
    /// </summary>
    public static string PhaseSI(string name1, double value1, string name2, double value2, string fluid) =>
        PhaseNames.Of((PhaseIndex)PropsSI("Phase", name1, value1, name2, value2, fluid));

    /// <summary>One property of humid air, from the pressure "P" and two others in any order.</summary>
    /// <param name="output">A key such as "W", "Twb" or "H". These are not the keys of PropsSI.</param>
    /// <param name="name1">The first input's key.</param>
    /// <param name="value1">Its value, in SI units.</param>
    /// <param name="name2">The second input's key.</param>
    /// <param name="value2">Its value.</param>
    /// <param name="name3">The third input's key.</param>
    /// <param name="value3">Its value.</param>
    public static double HAPropsSI(
        string output,
        string name1,
        double value1,
        string name2,
        double value2,
        string name3,
        double value3
    ) =>
        HumidAirKey.Evaluate(
            HumidAirKey.Find(output, nameof(output)),
            (HumidAirKey.Find(name1, nameof(name1)), value1),
            (HumidAirKey.Find(name2, nameof(name2)), value2),
            (HumidAirKey.Find(name3, nameof(name3)), value3)
        );

    private static double Evaluate(string output, string name1, double value1, string name2, double value2, Medium medium)
    {
        var wanted = Output.Parse(output);
        if (wanted is Output.Property { Key: var constant } && constant.IsConstant())
        {
            return medium.Constant(constant);
        }

        var inputs = Inputs.Parse(name1, value1, name2, value2);
        double result =
            wanted is Output.Property { Key: var key } && inputs.ValueOf(key) is double given
                ? given
                : medium.Evaluate(wanted, inputs);
        return double.IsFinite(result)
            ? result
            : throw new NoSolutionException($"{medium} has no finite '{output}' at {inputs}.");
    }
}
