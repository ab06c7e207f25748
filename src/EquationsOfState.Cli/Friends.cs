using System.Runtime.CompilerServices;

// The accuracy report draws the manual's charts in the tool's style.
[assembly: InternalsVisibleTo("EquationsOfState.Accuracy")]
